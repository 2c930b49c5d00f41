// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

namespace Nsunit
{
    /// <summary>
    /// A header to build, by the names of the packet notation:
    /// new Layer("udp") { ["srcport"] = 4000, ["dstport"] = 7 }. Unset fields get their defaults.
    /// </summary>
    public sealed class Layer
    {
        private readonly string name;
        private readonly List<string> terms = new List<string>();

        private sealed class Symbol
        {
            public string Text;
        }

        /// <summary>A layer such as "ip", or a repeated part such as "entry".</summary>
        public Layer(string name)
        {
            this.name = RequireWord(name, "_.-");
        }

        /// <summary>
        /// Sets a field to a number, a bool, an enum's number, an address (or its text), a string,
        /// bytes, or the result of Named.
        /// </summary>
        public object this[string field]
        {
            set { terms.Add(RequireWord(field, "_.-") + "=" + Format(value)); }
        }

        /// <summary>Data after the last header.</summary>
        public static Layer Payload(byte[] bytes) => new Layer("payload") { ["hex"] = bytes };

        /// <summary>Text, in UTF-8.</summary>
        public static Layer Payload(string text) => new Layer("payload") { ["text"] = text };

        /// <summary>A value by its name in the layout, such as "rreq" or "syn|ack".</summary>
        public static object Named(string name) => new Symbol { Text = RequireWord(name, "_|-") };

        /// <summary>Appends a repeated part, and returns this layer.</summary>
        public Layer Add(Layer part)
        {
            terms.Add(part.ToString());
            return this;
        }

        /// <summary>The layer in the notation.</summary>
        public override string ToString()
        {
            return terms.Count == 0 ? name : name + "(" + string.Join(", ", terms) + ")";
        }

        /// <summary>A value in the notation. Text is always quoted, so it stays text.</summary>
        internal static string Format(object value)
        {
            if (value == null)
            {
                throw new ArgumentNullException(nameof(value));
            }
            if (value is Symbol)
            {
                return ((Symbol)value).Text;
            }
            if (value is Enum)
            {
                return ((Enum)value).ToString("D");
            }
            if (value is bool)
            {
                return (bool)value ? "1" : "0";
            }
            string text = TextValue.Format(value);
            return value.GetType().IsPrimitive && !(value is char) ? text : Quote(text);
        }

        private static string Quote(string text)
        {
            var quoted = new StringBuilder("'");
            foreach (byte b in Encoding.UTF8.GetBytes(text))
            {
                if (b >= ' ' && b <= '~' && b != '\'' && b != '\\')
                {
                    quoted.Append((char)b);
                }
                else
                {
                    quoted.Append("\\x").Append(b.ToString("x2"));
                }
            }
            return quoted.Append('\'').ToString();
        }

        private static string RequireWord(string word, string marks)
        {
            if (string.IsNullOrEmpty(word) ||
                !word.All(c => char.IsLetterOrDigit(c) || marks.IndexOf(c) >= 0))
            {
                throw new ArgumentException($"'{word}' is not a name of the packet notation");
            }
            return word;
        }
    }
}
