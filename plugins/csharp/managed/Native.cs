// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using System.Text;

namespace Nsunit
{
    /// <summary>The simulation refused a call: an unknown field or port, a bad value.</summary>
    public sealed class SimulationException : Exception
    {
        internal SimulationException(string message) : base(message)
        {
        }
    }

    /// <summary>The plugin's C++ functions. Each returns a negative number on failure.</summary>
    internal static unsafe class Native
    {
        private const string Plugin = "nsunit-csharp";

        [StructLayout(LayoutKind.Sequential)]
        internal struct Extent
        {
            public uint Offset;
            public uint Size;
        }

        public static long Check(long result)
        {
            if (result < 0)
            {
                throw new SimulationException(Fetch());
            }
            return result;
        }

        /// <summary>The text that a function has left.</summary>
        public static string Text(long result)
        {
            Check(result);
            return Fetch();
        }

        /// <summary>
        /// Prepares text for C++: refuses null, and escapes NUL, which would end the text.
        /// </summary>
        public static string Require(string text, string name)
        {
            if (text == null)
            {
                throw new ArgumentNullException(name);
            }
            return text.Replace("\0", "\\x00");
        }

        public static void Answer(string text)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text + "\0");
            NsunitAnswer(bytes, bytes.Length - 1);
        }

        /// <summary>The end of a message about an unknown name.</summary>
        public static string Suggest(string name, IEnumerable<string> known)
        {
            return Text(NsunitSuggest(name, string.Join("\n", known)));
        }

        private static string Fetch()
        {
            byte* data;
            long size = NsunitFetch(&data);
            return Encoding.UTF8.GetString(data, (int)size);
        }

        [DllImport(Plugin)]
        private static extern long NsunitFetch(byte** data);

        [DllImport(Plugin)]
        private static extern long NsunitAnswer(byte[] data, int size);

        [DllImport(Plugin)]
        private static extern long NsunitSuggest(string name, string known);

        [DllImport(Plugin)]
        public static extern long NsunitParseTime(string text);

        [DllImport(Plugin)]
        public static extern long NsunitNow();

        [DllImport(Plugin)]
        public static extern long NsunitSend(IntPtr actor, int port, long packet);

        [DllImport(Plugin)]
        public static extern long NsunitRaiseInterrupt(
            IntPtr actor, string to, long code, long data);

        [DllImport(Plugin)]
        public static extern long NsunitSetTimer(IntPtr actor, long nanoseconds, long code);

        [DllImport(Plugin)]
        public static extern long NsunitCancelTimer(IntPtr actor, long code);

        [DllImport(Plugin)]
        public static extern long NsunitDeclareStatistic(IntPtr actor, string name);

        [DllImport(Plugin)]
        public static extern long NsunitWriteStatistic(IntPtr actor, string name, double value);

        [DllImport(Plugin)]
        public static extern long NsunitName(IntPtr actor);

        [DllImport(Plugin)]
        public static extern long NsunitPortCount(IntPtr actor);

        [DllImport(Plugin)]
        public static extern long NsunitLog(IntPtr actor, string text);

        [DllImport(Plugin)]
        public static extern long NsunitAddRandomVariable(IntPtr actor, string description);

        [DllImport(Plugin)]
        public static extern long NsunitDraw(IntPtr actor, long variable, out double value);

        [DllImport(Plugin)]
        public static extern long NsunitPacketFromBytes(byte[] bytes, int size, ushort protocol);

        [DllImport(Plugin)]
        public static extern long NsunitPacketFromNotation(string text);

        [DllImport(Plugin)]
        public static extern long NsunitPacketCopy(long packet);

        [DllImport(Plugin)]
        public static extern long NsunitPacketWith(long packet, string field, string value);

        [DllImport(Plugin)]
        public static extern long NsunitPacketRelease(long packet);

        [DllImport(Plugin)]
        public static extern long NsunitPacketIsHeld(long packet);

        [DllImport(Plugin)]
        public static extern long NsunitPacketSize(long packet);

        [DllImport(Plugin)]
        public static extern long NsunitPacketProtocol(long packet);

        [DllImport(Plugin)]
        public static extern long NsunitPacketRead(long packet, uint start, byte[] into, int size);

        [DllImport(Plugin)]
        public static extern long NsunitPacketFind(long packet, string layer, out Extent extent);

        [DllImport(Plugin)]
        public static extern long NsunitPacketNumber(long packet, string field, out long number);

        [DllImport(Plugin)]
        public static extern long NsunitPacketText(long packet, string field);

        [DllImport(Plugin)]
        public static extern long NsunitPacketMatches(long packet, string pattern);

        [DllImport(Plugin)]
        public static extern long NsunitPacketSummary(long packet);
    }
}
