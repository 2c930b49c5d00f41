// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.Globalization;
using System.Linq;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Nsunit
{
    /// <summary>The test is at fault, not the actor: a wrong name or value.</summary>
    internal sealed class UsageException : Exception
    {
        public UsageException(string message) : base(message)
        {
        }
    }

    /// <summary>The entry points that C++ calls. The types match those of boundary.h.</summary>
    internal static unsafe class Host
    {
        private const int MaxLines = 60; // Of a stack trace.

        private enum Status { Done, Error, Failure }

        private enum Kind { Packet, Timer, Remote }

        private enum Command
        {
            Create, Free, Configure, Initialize, Finish, List, Get, Set, Call, Evaluate,
        }

        [StructLayout(LayoutKind.Sequential)]
        private struct Span
        {
            public byte* Data;
            public long Size;

            public override string ToString() => Encoding.UTF8.GetString(Data, (int)Size);
        }

        [StructLayout(LayoutKind.Sequential)]
        private struct Delivery
        {
            public Kind Kind;
            public int Port;
            public long Code;
            public long Packet;
            public IntPtr Identity;
            public Span From;
        }

        private delegate Status CommandEntry(IntPtr self, Command command, Span* texts, int count);

        private delegate Status DeliverEntry(IntPtr self, Delivery* delivery);

        // C++ calls through these for as long as the process lives.
        private static readonly CommandEntry commandEntry = OnCommand;
        private static readonly DeliverEntry deliverEntry = OnDelivery;

        /// <summary>runtime.cc finds this method by its name, and calls it once.</summary>
        internal static void Connect(IntPtr* entryPoints)
        {
            // A result must not depend on the machine's language.
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
            entryPoints[0] = Marshal.GetFunctionPointerForDelegate(commandEntry);
            entryPoints[1] = Marshal.GetFunctionPointerForDelegate(deliverEntry);
        }

        private static Status OnDelivery(IntPtr self, Delivery* delivery)
        {
            Actor actor = GetActor(self);
            try
            {
                Packet packet =
                    delivery->Packet == 0 ? null : new Packet(delivery->Packet, delivery->Identity);
                switch (delivery->Kind)
                {
                    case Kind.Packet:
                        actor.HandlePacket(delivery->Port, packet);
                        break;
                    case Kind.Timer:
                        actor.HandleTimer(delivery->Code);
                        break;
                    default:
                        actor.HandleRemote(delivery->From.ToString(), delivery->Code, packet);
                        break;
                }
                Continuations.Run();
                return Status.Done;
            }
            catch (Exception exception)
            {
                return Report(actor.GetType().FullName, exception);
            }
        }

        private static Status OnCommand(IntPtr self, Command command, Span* texts, int count)
        {
            var arguments = new string[count];
            for (int i = 0; i < count; ++i)
            {
                arguments[i] = texts[i].ToString();
            }
            if (command == Command.Free)
            {
                GetActor(self).Proxy = IntPtr.Zero;
                GCHandle.FromIntPtr(self).Free();
                return Status.Done;
            }
            Actor actor = command == Command.Create ? null : GetActor(self);
            try
            {
                Continuations.Install();
                string answer =
                    actor == null ? Create(self, arguments) : Run(actor, command, arguments);
                Continuations.Run();
                Native.Answer(answer);
                return Status.Done;
            }
            catch (Exception exception)
            {
                return Report(actor?.GetType().FullName ?? arguments[1], exception);
            }
        }

        private static Actor GetActor(IntPtr handle) => (Actor)GCHandle.FromIntPtr(handle).Target;

        private static string Create(IntPtr proxy, string[] arguments)
        {
            Actor actor = ActorLoader.Create(proxy, arguments[0], arguments[1], arguments[2]);
            return GCHandle.ToIntPtr(GCHandle.Alloc(actor)).ToString();
        }

        private static string Run(Actor actor, Command command, string[] arguments)
        {
            switch (command)
            {
                case Command.Configure:
                    Members.Configure(actor, arguments[0]);
                    return "";
                case Command.Initialize:
                    actor.HandleInitialize();
                    return "";
                case Command.Finish:
                    actor.HandleFinish();
                    return "";
                case Command.List:
                    return Members.List(actor);
                case Command.Get:
                    return Members.Get(actor, arguments[0]);
                case Command.Set:
                    Members.Set(actor, arguments[0], arguments[1]);
                    return "";
                case Command.Call:
                    return Members.Call(actor, arguments[0], arguments.Skip(1).ToArray());
                default:
                    return Members.Evaluate(actor, arguments[0]);
            }
        }

        private static Status Report(string className, Exception exception)
        {
            Continuations.Drop();
            if (exception is UsageException)
            {
                Native.Answer(exception.Message);
                return Status.Error;
            }
            Native.Answer("the C# actor " + className + " threw " + Describe(exception));
            return Status.Failure;
        }

        /// <summary>The exception and its stack trace, without nsunit's own frames.</summary>
        private static string Describe(Exception exception)
        {
            while (exception is TargetInvocationException && exception.InnerException != null)
            {
                exception = exception.InnerException;
            }
            try
            {
                const string frame = @"\n +at (\(wrapper |Nsunit\.(Host\.|Actor\.Handle)).*";
                const string address = @" (\[0x\w+\]|<0x[^>]*>)( in <[^>]*>:0)? ?";
                string text = Regex.Replace(exception.ToString(), frame, "");
                string[] lines = Regex.Replace(text, address, " ").Split('\n');
                string rest = lines.Length > MaxLines ? "\n  ..." : "";
                var shown = lines.Take(MaxLines).Select(line => line.TrimEnd());
                return string.Join("\n", shown) + rest;
            }
            catch (Exception)
            {
                return exception.GetType() + ", whose own message cannot be read";
            }
        }
    }
}
