// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.Collections.Concurrent;
using System.Threading;

namespace Nsunit
{
    /// <summary>
    /// Owns a native packet's handle, and releases it when a Packet is collected without being sent
    /// or disposed of. An object with a finalizer is slow to create, so leases are reused.
    /// </summary>
    internal sealed class Lease
    {
        private const int LeastLimit = 1024;

        // ns-3 is not thread-safe, so the finalizer's thread only passes handles on.
        private static readonly ConcurrentQueue<long> dropped = new ConcurrentQueue<long>();
        private static Lease spare;
        private static int open;
        private static int limit = LeastLimit;

        private long handle;

        ~Lease()
        {
            long held = Interlocked.Exchange(ref handle, 0);
            if (held != 0)
            {
                dropped.Enqueue(held);
            }
        }

        public long Handle => handle;

        public static Lease Take(long handle)
        {
            if (++open > limit)
            {
                Reclaim();
            }
            Lease lease = spare ?? new Lease();
            spare = null;
            lease.handle = handle;
            return lease;
        }

        /// <summary>Call it when the native packet has been released.</summary>
        public void End()
        {
            if (handle != 0)
            {
                handle = 0;
                spare = this;
                --open;
            }
        }

        /// <summary>Runs the garbage collector, which is unaware of native memory.</summary>
        private static void Reclaim()
        {
            Collect(0);
            if (open > limit / 2)
            {
                Collect(GC.MaxGeneration);
            }
            limit = Math.Max(LeastLimit, 2 * open);
        }

        private static void Collect(int generation)
        {
            GC.Collect(generation);
            GC.WaitForPendingFinalizers();
            long held;
            while (dropped.TryDequeue(out held))
            {
                Native.NsunitPacketRelease(held);
                --open;
            }
        }
    }
}
