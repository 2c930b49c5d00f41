// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.Collections.Concurrent;
using System.Threading;

namespace Nsunit
{
    /// <summary>
    /// Runs what follows an await on the simulation's thread, before the present event ends. On the
    /// thread pool, the exception of an async handler would race with the test's verdict.
    /// </summary>
    internal sealed class Continuations : SynchronizationContext
    {
        private static readonly Continuations instance = new Continuations();
        private static readonly ConcurrentQueue<Action> waiting = new ConcurrentQueue<Action>();
        private static volatile bool posted;

        public static void Install() => SetSynchronizationContext(instance);

        public static void Run()
        {
            if (!posted)
            {
                return;
            }
            posted = false;
            Action action;
            while (waiting.TryDequeue(out action))
            {
                action();
            }
        }

        /// <summary>
        /// Empties the queue after a failure, so that the next test starts clean.
        /// </summary>
        public static void Drop()
        {
            Action action;
            while (waiting.TryDequeue(out action))
            {
            }
        }

        public override void Post(SendOrPostCallback callback, object state)
        {
            waiting.Enqueue(() => callback(state));
            posted = true;
        }

        public override SynchronizationContext CreateCopy() => this;
    }
}
