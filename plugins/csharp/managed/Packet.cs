// SPDX-License-Identifier: GPL-2.0-only

using System;

namespace Nsunit
{
    /// <summary>
    /// An ns-3 packet. Its bytes never change: With gives a new one. Once it has been sent or
    /// disposed of, using it throws ObjectDisposedException. Disposing is optional, and frees the
    /// native packet sooner than the collector does.
    /// </summary>
    public sealed class Packet : IDisposable, IEquatable<Packet>
    {
        /// <summary>The EtherType of bytes that no protocol claims.</summary>
        public const ushort Bare = 0x88b5;

        private readonly IntPtr identity; // Set when received: only then can there be two wrappers.
        private Lease lease;
        private bool isSent;

        /// <summary>A copy of the bytes, which start after the link header.</summary>
        public Packet(byte[] bytes, ushort protocol = Bare)
            : this(FromBytes(bytes, protocol), IntPtr.Zero)
        {
        }

        /// <summary>The message as it is now.</summary>
        public Packet(Message message) : this(Require(message, nameof(message)).ToBytes())
        {
        }

        /// <summary>Headers, outermost first. Unset lengths and checksums are computed.</summary>
        public Packet(params Layer[] layers)
            : this(Native.NsunitPacketFromNotation(string.Join<Layer>(" / ", layers)), IntPtr.Zero)
        {
        }

        /// <summary>Takes over the result of a native function.</summary>
        internal Packet(long handle, IntPtr identity)
        {
            lease = Lease.Take(Native.Check(handle));
            this.identity = identity;
        }

        /// <summary>The size in bytes.</summary>
        public int Size => checked((int)Native.Check(Native.NsunitPacketSize(Handle)));

        /// <summary>The EtherType.</summary>
        public ushort Protocol => (ushort)Native.Check(Native.NsunitPacketProtocol(Handle));

        internal long Handle
        {
            get
            {
                if (lease == null || lease.Handle == 0)
                {
                    throw new ObjectDisposedException(null, isSent
                        ? "The packet was already sent. To keep a packet, send its Copy()."
                        : "The packet was disposed of.");
                }
                return lease.Handle;
            }
        }

        private bool IsHeld => lease != null && Native.NsunitPacketIsHeld(lease.Handle) > 0;

        /// <summary>
        /// Builds a packet from notation such as "ip(dst=10.0.0.1) / udp(dstport=7)".
        /// </summary>
        public static Packet Parse(string notation)
        {
            notation = Native.Require(notation, nameof(notation));
            return new Packet(Native.NsunitPacketFromNotation(notation), IntPtr.Zero);
        }

        /// <summary>The same as Equals.</summary>
        public static bool operator ==(Packet a, Packet b) => Equals(a, b);

        /// <summary>The opposite of Equals.</summary>
        public static bool operator !=(Packet a, Packet b) => !Equals(a, b);

        /// <summary>A separate packet with the same bytes and tags.</summary>
        public Packet Copy() => new Packet(Native.NsunitPacketCopy(Handle), IntPtr.Zero);

        /// <summary>
        /// A new packet with one field changed, such as With("ip.ttl", 63). Values are as in Layer.
        /// </summary>
        public Packet With(string field, object value)
        {
            field = Native.Require(field, nameof(field));
            long changed = Native.NsunitPacketWith(Handle, field, Layer.Format(value));
            return new Packet(changed, IntPtr.Zero);
        }

        /// <summary>Whether it fits a pattern of the notation, such as "udp(dstport=7)".</summary>
        public bool Matches(string pattern)
        {
            pattern = Native.Require(pattern, nameof(pattern));
            return Native.Check(Native.NsunitPacketMatches(Handle, pattern)) != 0;
        }

        /// <summary>A field such as "udp.srcport". Throws when it is unknown or absent.</summary>
        public long GetNumber(string field)
        {
            long number;
            field = Native.Require(field, nameof(field));
            Native.Check(Native.NsunitPacketNumber(Handle, field, out number));
            return number;
        }

        /// <summary>
        /// A field as text with no quotes, such as "10.0.0.1" or "syn|ack". Throws when the field
        /// is unknown or absent.
        /// </summary>
        public string GetText(string field)
        {
            field = Native.Require(field, nameof(field));
            return Native.Text(Native.NsunitPacketText(Handle, field));
        }

        /// <summary>All the bytes.</summary>
        public byte[] ToBytes() => Read(0, Size);

        /// <summary>The bytes after the last known header.</summary>
        public byte[] GetPayload() => GetBytes("payload") ?? new byte[0];

        /// <summary>
        /// The bytes of a layer and its inner layers. Null when the packet lacks it.
        /// </summary>
        public byte[] GetBytes(string layer)
        {
            Native.Extent extent;
            layer = Native.Require(layer, nameof(layer));
            bool isFound = Native.Check(Native.NsunitPacketFind(Handle, layer, out extent)) != 0;
            return isFound ? Read(extent.Offset, checked((int)extent.Size)) : null;
        }

        /// <summary>
        /// Decodes a message from a bare packet's bytes, or from the payload of any other packet.
        /// Null when those bytes name no message class.
        /// </summary>
        public Message GetMessage() =>
            Message.FromBytes(Protocol == Bare ? ToBytes() : GetPayload());

        /// <summary>Frees the native packet. A second call does nothing.</summary>
        public void Dispose()
        {
            // On another thread the call is refused, and the packet is left to the collector.
            if (lease != null && Native.NsunitPacketRelease(lease.Handle) >= 0)
            {
                End();
            }
        }

        /// <summary>Whether both stand for one ns-3 packet. A copy is another packet.</summary>
        public bool Equals(Packet other)
        {
            return ReferenceEquals(this, other) ||
                   (identity != IntPtr.Zero && identity == other?.identity &&
                    IsHeld && other.IsHeld);
        }

        /// <summary>As Equals(Packet).</summary>
        public override bool Equals(object other) => Equals(other as Packet);

        /// <summary>Agrees with Equals, and never changes.</summary>
        public override int GetHashCode()
        {
            return identity != IntPtr.Zero ? identity.GetHashCode() : base.GetHashCode();
        }

        /// <summary>One short line of notation.</summary>
        public override string ToString()
        {
            return IsHeld ? Native.Text(Native.NsunitPacketSummary(Handle))
                          : isSent ? "(a sent packet)" : "(a released packet)";
        }

        internal void MarkSent()
        {
            isSent = true;
            End();
        }

        private static T Require<T>(T value, string name) where T : class
        {
            if (value == null)
            {
                throw new ArgumentNullException(name);
            }
            return value;
        }

        private static long FromBytes(byte[] bytes, ushort protocol)
        {
            int size = Require(bytes, nameof(bytes)).Length;
            return Native.NsunitPacketFromBytes(bytes, size, protocol);
        }

        private byte[] Read(uint offset, int size)
        {
            var bytes = new byte[size];
            Native.Check(Native.NsunitPacketRead(Handle, offset, bytes, size));
            return bytes;
        }

        private void End()
        {
            lease?.End();
            lease = null;
        }
    }
}
