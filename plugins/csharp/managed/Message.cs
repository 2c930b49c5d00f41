// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;

namespace Nsunit
{
    /// <summary>
    /// Derive from it to send objects. A message is sent as bytes: the name of its class, then all
    /// its fields, private ones too, except those marked [NonSerialized]. Nothing here needs the
    /// simulation, so the same bytes can go through a real socket.
    /// </summary>
    public abstract class Message
    {
        private static readonly HashSet<Assembly> learnt = new HashSet<Assembly>();
        private static readonly HashSet<Assembly> searched = new HashSet<Assembly>();

        // Null stands for a name that several assemblies have.
        private static readonly Dictionary<string, Type> classes = new Dictionary<string, Type>();

        /// <summary>
        /// A new object of the class that the bytes name, or null when they name no message class.
        /// No constructor runs. Throws InvalidDataException when the fields do not fit.
        /// </summary>
        public static Message FromBytes(byte[] bytes) => MessageReader.Read(bytes);

        /// <summary>
        /// The message as bytes. Throws NotSupportedException for a field that cannot be
        /// serialized.
        /// </summary>
        public byte[] ToBytes() => MessageWriter.Write(this);

        /// <summary>What a receiver would get: it shares nothing with this object.</summary>
        public Message Copy() => FromBytes(ToBytes());

        /// <summary>Registers an assembly's message classes.</summary>
        internal static void Learn(Assembly assembly)
        {
            lock (learnt)
            {
                if (!learnt.Add(assembly))
                {
                    return;
                }
                foreach (Type type in GetTypes(assembly).Where(IsMessageClass))
                {
                    classes[type.FullName] = classes.ContainsKey(type.FullName) ? null : type;
                }
            }
        }

        /// <summary>
        /// The message class of that name, or null. Received bytes can name no other kind of class.
        /// </summary>
        internal static Type FindClass(string name)
        {
            lock (learnt)
            {
                if (!classes.ContainsKey(name))
                {
                    LearnLoaded();
                }
                Type type;
                if (classes.TryGetValue(name, out type) && type == null)
                {
                    throw new InvalidDataException(
                        $"Several assemblies have a message class {name}: keep it in one of them.");
                }
                return type;
            }
        }

        /// <summary>
        /// Registers the classes of all loaded assemblies and of their neighbours. Mono loads an
        /// assembly on first use, which may be after one of its messages has arrived.
        /// </summary>
        private static void LearnLoaded()
        {
            var fresh = new Queue<Assembly>(AppDomain.CurrentDomain.GetAssemblies());
            while (fresh.Count != 0)
            {
                Assembly assembly = fresh.Dequeue();
                if (!assembly.GlobalAssemblyCache && assembly != typeof(object).Assembly &&
                    searched.Add(assembly))
                {
                    Learn(assembly);
                    foreach (Assembly neighbour in LoadNeighbours(assembly))
                    {
                        fresh.Enqueue(neighbour);
                    }
                }
            }
        }

        /// <summary>Loads the assemblies that it refers to and that are in its folder.</summary>
        private static IEnumerable<Assembly> LoadNeighbours(Assembly assembly)
        {
            string location = assembly.IsDynamic ? "" : assembly.Location;
            return from name in assembly.GetReferencedAssemblies()
                   where location != ""
                   let file = Path.Combine(Path.GetDirectoryName(location), name.Name + ".dll")
                   where File.Exists(file)
                   select Assembly.LoadFrom(file);
        }

        private static bool IsMessageClass(Type type)
        {
            return type != null && type.IsSubclassOf(typeof(Message)) && !type.IsAbstract &&
                   !type.IsGenericType;
        }

        private static Type[] GetTypes(Assembly assembly)
        {
            try
            {
                return assembly.GetTypes();
            }
            catch (ReflectionTypeLoadException partial)
            {
                return partial.Types;
            }
        }
    }
}
