// SPDX-License-Identifier: GPL-2.0-only

using System;

namespace Nsunit
{
    /// <summary>Marks a public field or property that the attribute Parameters may set.</summary>
    [AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
    public sealed class ParameterAttribute : Attribute
    {
    }

    /// <summary>
    /// An event-driven model. An exception that leaves a handler fails the test. The services work
    /// from OnInitialize to OnFinish, and on the simulation's thread only.
    /// </summary>
    public abstract class Actor
    {
        /// <summary>The native actor, set before any constructor runs. Zero when gone.</summary>
        internal IntPtr Proxy;

        private Random random;

        /// <summary>The simulated time.</summary>
        protected Time Now => Time.Nanoseconds(Native.Check(Native.NsunitNow()));

        /// <summary>The name of the actor's node.</summary>
        protected string Name => Native.Text(Native.NsunitName(Proxy));

        /// <summary>The number of ports. They are numbered from 0.</summary>
        protected int PortCount => (int)Native.Check(Native.NsunitPortCount(Proxy));

        /// <summary>Uniform numbers from an ns-3 stream, which follow RngSeed and RngRun.</summary>
        protected Random Random => random ??
            (random = new StreamRandom(CreateRandomVariable("ns3::UniformRandomVariable")));

        /// <summary>Called once, with the parameters set, before any other handler.</summary>
        protected virtual void OnInitialize()
        {
        }

        /// <summary>
        /// A packet came. The actor may keep it, send it on or dispose of it. Unless this is
        /// overridden, a message goes to OnMessage, and any other packet is logged and dropped.
        /// </summary>
        protected virtual void OnPacket(int port, Packet packet)
        {
            using (packet)
            {
                Message message = packet.GetMessage();
                if (message == null)
                {
                    Log("dropped a packet that is no message: " + packet);
                    return;
                }
                OnMessage(port, message);
            }
        }

        /// <summary>A message came, as an object of its own class.</summary>
        protected virtual void OnMessage(int port, Message message)
        {
        }

        /// <summary>The timer of that code ran out.</summary>
        protected virtual void OnTimer(long code)
        {
        }

        /// <summary>Another actor, or the test, raised an interrupt. data may be null.</summary>
        protected virtual void OnRemoteInterrupt(string from, long code, Packet data)
        {
        }

        /// <summary>Called once, at the end or when another actor takes the node.</summary>
        protected virtual void OnFinish()
        {
        }

        /// <summary>Sends the packet. Any later use of it throws.</summary>
        protected void Send(int port, Packet packet)
        {
            if (port < 0)
            {
                throw new ArgumentOutOfRangeException(nameof(port), "Ports are numbered from 0.");
            }
            if (ReferenceEquals(packet, null))
            {
                throw new ArgumentNullException(nameof(packet));
            }
            Native.Check(Native.NsunitSend(Proxy, port, packet.Handle));
            packet.MarkSent();
        }

        /// <summary>Sends the message as it is now. The sender keeps its object.</summary>
        protected void Send(int port, Message message) => Send(port, new Packet(message));

        /// <summary>There is one timer for each code: setting it again restarts it.</summary>
        protected void SetTimer(Time delay, long code = 0)
        {
            Native.Check(Native.NsunitSetTimer(Proxy, delay.TotalNanoseconds, code));
        }

        /// <summary>Does nothing when that timer is not running.</summary>
        protected void CancelTimer(long code = 0)
        {
            Native.Check(Native.NsunitCancelTimer(Proxy, code));
        }

        /// <summary>
        /// Interrupts the actor of that name at this instant. As with Send, any later use of data
        /// throws.
        /// </summary>
        protected void RaiseInterrupt(string to, long code, Packet data = null)
        {
            to = Native.Require(to, nameof(to));
            Native.Check(Native.NsunitRaiseInterrupt(Proxy, to, code, data?.Handle ?? 0));
            data?.MarkSent();
        }

        /// <summary>Records a value that a test can judge by this name.</summary>
        protected void WriteStatistic(string name, double value)
        {
            name = Native.Require(name, nameof(name));
            Native.Check(Native.NsunitWriteStatistic(Proxy, name, value));
        }

        /// <summary>
        /// Lets a test tell a statistic that was never written from a misspelt one. Call it in the
        /// constructor or in OnInitialize.
        /// </summary>
        protected void DeclareStatistic(string name)
        {
            Native.Check(Native.NsunitDeclareStatistic(Proxy, Native.Require(name, nameof(name))));
        }

        /// <summary>
        /// Writes a line to the trace source Log and the log component NsunitCSharp.
        /// </summary>
        protected void Log(string text)
        {
            Native.Check(Native.NsunitLog(Proxy, Native.Require(text, nameof(text))));
        }

        /// <summary>
        /// Creates one of ns-3's random variables, such as
        /// "ns3::ExponentialRandomVariable[Mean=2]", on a stream of its own. Each call of the
        /// result draws a value.
        /// </summary>
        protected Func<double> CreateRandomVariable(string description)
        {
            description = Native.Require(description, nameof(description));
            long variable = Native.Check(Native.NsunitAddRandomVariable(Proxy, description));
            return () =>
            {
                double value;
                Native.Check(Native.NsunitDraw(Proxy, variable, out value));
                return value;
            };
        }

        internal void HandleInitialize() => OnInitialize();

        internal void HandlePacket(int port, Packet packet) => OnPacket(port, packet);

        internal void HandleTimer(long code) => OnTimer(code);

        internal void HandleRemote(string from, long code, Packet data) =>
            OnRemoteInterrupt(from, code, data);

        internal void HandleFinish() => OnFinish();
    }
}
