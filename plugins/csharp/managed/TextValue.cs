// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;

namespace Nsunit
{
    /// <summary>Values as tests and scenario files write them.</summary>
    internal static class TextValue
    {
        private static readonly CultureInfo invariant = CultureInfo.InvariantCulture;

        public static bool IsTime(Type type) => type == typeof(Time) || type == typeof(TimeSpan);

        public static string Format(object value)
        {
            if (value == null || value is string)
            {
                return (string)value ?? "null";
            }
            if (value is bool)
            {
                return (bool)value ? "true" : "false";
            }
            if (value is TimeSpan)
            {
                return ((Time)(TimeSpan)value).ToString();
            }
            if (value is byte[])
            {
                return BitConverter.ToString((byte[])value).Replace("-", "").ToLowerInvariant();
            }
            if (value is IEnumerable)
            {
                var items = ((IEnumerable)value).Cast<object>().Select(Format);
                return "[" + string.Join(", ", items) + "]";
            }
            string format = value is double || value is float ? "R" : null;
            return (value as IFormattable)?.ToString(format, invariant) ?? value.ToString() ?? "";
        }

        /// <summary>Parses a value of that type. name is used only in the error message.</summary>
        public static object Parse(string text, Type type, string name)
        {
            try
            {
                return Parse(text, Nullable.GetUnderlyingType(type) ?? type);
            }
            catch (Exception cause) when (cause is FormatException || cause is OverflowException ||
                                          cause is SimulationException ||
                                          cause is TargetInvocationException)
            {
                throw new UsageException($"'{name}' is of type {type.Name} and cannot be " +
                                         $"'{text}': {cause.GetBaseException().Message}");
            }
        }

        /// <summary>Splits at the separators that are outside quotes, and trims.</summary>
        public static string[] Split(string text, char separator)
        {
            var items = new List<string>();
            int start = 0;
            char quote = '\0';
            for (int i = 0; i < text.Length; ++i)
            {
                if (quote != '\0')
                {
                    quote = text[i] == quote ? '\0' : quote;
                }
                else if (text[i] == '\'' || text[i] == '"')
                {
                    quote = text[i];
                }
                else if (text[i] == separator)
                {
                    items.Add(text.Substring(start, i - start).Trim());
                    start = i + 1;
                }
            }
            if (quote != '\0')
            {
                throw new UsageException($"a quote is not closed in: {text}");
            }
            items.Add(text.Substring(start).Trim());
            return items.ToArray();
        }

        public static string Unquote(string text)
        {
            bool isQuoted = text.Length >= 2 && (text[0] == '\'' || text[0] == '"') &&
                            text[text.Length - 1] == text[0];
            return isQuoted ? text.Substring(1, text.Length - 2) : text;
        }

        private static object Parse(string text, Type type)
        {
            if (type == typeof(string))
            {
                return text;
            }
            if (type == typeof(TimeSpan))
            {
                return Time.Parse(text).ToTimeSpan();
            }
            if (type == typeof(byte[]))
            {
                return ParseHex(text);
            }
            if (type.IsEnum)
            {
                return ParseEnum(text, type);
            }
            if (type.IsPrimitive || type == typeof(decimal))
            {
                return ParsePrimitive(text, type);
            }
            MethodInfo parse = type.GetMethod("Parse", new[] { typeof(string) });
            if (parse == null || !parse.IsStatic || !type.IsAssignableFrom(parse.ReturnType))
            {
                throw new FormatException("the type has no static Parse(string)");
            }
            return parse.Invoke(null, new object[] { text });
        }

        private static object ParsePrimitive(string text, Type type)
        {
            if (text.Contains(",") && type != typeof(char))
            {
                throw new FormatException("a number has no comma"); // Convert would drop it.
            }
            bool isHex = text.StartsWith("0x", StringComparison.Ordinal);
            object value = isHex ? ulong.Parse(text.Substring(2), NumberStyles.AllowHexSpecifier)
                                 : (object)text;
            return Convert.ChangeType(value, type, invariant);
        }

        private static object ParseEnum(string text, Type type)
        {
            string[] names = Enum.GetNames(type);
            foreach (string word in Split(text, '|'))
            {
                if (!names.Contains(word))
                {
                    throw new FormatException("no such value" + Native.Suggest(word, names));
                }
            }
            return Enum.Parse(type, text.Replace('|', ','));
        }

        private static byte[] ParseHex(string text)
        {
            if (text.Length % 2 != 0)
            {
                throw new FormatException("bytes are written as pairs of hex digits");
            }
            return Enumerable.Range(0, text.Length / 2)
                .Select(i => byte.Parse(text.Substring(2 * i, 2), NumberStyles.AllowHexSpecifier))
                .ToArray();
        }
    }
}
