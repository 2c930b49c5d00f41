// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.Globalization;

namespace Nsunit
{
    /// <summary>Simulated time, in nanoseconds. A TimeSpan converts to it implicitly.</summary>
    public struct Time : IEquatable<Time>, IComparable<Time>
    {
        private const long NanosecondsPerTick = 100;

        private Time(long nanoseconds)
        {
            TotalNanoseconds = nanoseconds;
        }

        /// <summary>The exact value.</summary>
        public long TotalNanoseconds { get; }

        /// <summary>The value in seconds, with its fraction.</summary>
        public double TotalSeconds => TotalNanoseconds / 1e9;

        /// <summary>Rounds to the nearest nanosecond.</summary>
        public static Time Seconds(double value) => Round(value * 1e9);

        /// <summary>Rounds to the nearest nanosecond.</summary>
        public static Time Milliseconds(double value) => Round(value * 1e6);

        /// <summary>Rounds to the nearest nanosecond.</summary>
        public static Time Microseconds(double value) => Round(value * 1e3);

        /// <summary>A time of exactly that many nanoseconds.</summary>
        public static Time Nanoseconds(long value) => new Time(value);

        /// <summary>Parses a number with a unit, such as "10ms".</summary>
        public static Time Parse(string text)
        {
            bool isNegative = Native.Require(text, nameof(text)).IndexOf('-') == 0;
            long size = Native.Check(Native.NsunitParseTime(text.Substring(isNegative ? 1 : 0)));
            return new Time(isNegative ? -size : size);
        }

        /// <summary>Drops what is below a TimeSpan's 100 ns.</summary>
        public TimeSpan ToTimeSpan() => new TimeSpan(TotalNanoseconds / NanosecondsPerTick);

        /// <summary>In seconds and exact, such as "0.25s".</summary>
        public override string ToString()
        {
            decimal seconds = TotalNanoseconds / 1e9m;
            return seconds.ToString("0.#########", CultureInfo.InvariantCulture) + "s";
        }

        private static Time Round(double value) => new Time(checked((long)Math.Round(value)));

#pragma warning disable 1591 // These need no comment.
        public static implicit operator Time(TimeSpan span) =>
            new Time(checked(span.Ticks * NanosecondsPerTick));
        public static Time operator +(Time a, Time b) =>
            new Time(checked(a.TotalNanoseconds + b.TotalNanoseconds));
        public static Time operator -(Time a, Time b) =>
            new Time(checked(a.TotalNanoseconds - b.TotalNanoseconds));
        public static Time operator *(Time a, double factor) => Round(a.TotalNanoseconds * factor);
        public static bool operator ==(Time a, Time b) => a.CompareTo(b) == 0;
        public static bool operator !=(Time a, Time b) => a.CompareTo(b) != 0;
        public static bool operator <(Time a, Time b) => a.CompareTo(b) < 0;
        public static bool operator >(Time a, Time b) => a.CompareTo(b) > 0;
        public static bool operator <=(Time a, Time b) => a.CompareTo(b) <= 0;
        public static bool operator >=(Time a, Time b) => a.CompareTo(b) >= 0;
        public int CompareTo(Time other) => TotalNanoseconds.CompareTo(other.TotalNanoseconds);
        public bool Equals(Time other) => this == other;
        public override bool Equals(object other) => other is Time && this == (Time)other;
        public override int GetHashCode() => TotalNanoseconds.GetHashCode();
#pragma warning restore 1591
    }
}
