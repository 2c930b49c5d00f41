// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Runtime.InteropServices;

namespace Nsunit
{
    /// <summary>How the values of one type are serialized in a message.</summary>
    internal sealed class Shape
    {
        /// <summary>The deepest nesting allowed. It also stops a cycle of references.</summary>
        public const int MaxDepth = 256;

        private static readonly ConcurrentDictionary<Type, Shape> shapes =
            new ConcurrentDictionary<Type, Shape>();

        private Shape(Type type)
        {
            Type = type;
            Item = Nullable.GetUnderlyingType(type);
            CanBeNull = !type.IsValueType || Item != null;
            if (Item != null)
            {
                Form = Forms.Optional;
            }
            else if (type.IsEnum || (type.IsPrimitive && !IsNative(type)))
            {
                Form = Forms.Number;
                Code = Type.GetTypeCode(type);
                Size = GetSize(type.IsEnum ? Enum.GetUnderlyingType(type) : type);
            }
            else if (type == typeof(string))
            {
                Form = Forms.Text;
            }
            else if (type.IsArray && type.GetArrayRank() == 1)
            {
                Form = Forms.Array;
                Item = type.GetElementType();
            }
            else if (type.Namespace == "System.Collections.Generic" && FindCollection(type) != null)
            {
                Form = Forms.Collection;
                Add = FindCollection(type).GetMethod("Add");
                Item = FindCollection(type).GetGenericArguments()[0];
            }
            else
            {
                bool isMessage = typeof(Message).IsAssignableFrom(type);
                Form = isMessage ? Forms.Message : CanTravel(type) ? Forms.Record : Forms.Refused;
                Fields = GetFields(type).ToArray();
            }
        }

        public enum Forms { Number, Text, Optional, Array, Collection, Message, Record, Refused }

        public Type Type { get; }
        public Forms Form { get; }
        public bool CanBeNull { get; }

        /// <summary>Code and Size are set only for a number.</summary>
        public TypeCode Code { get; }
        public int Size { get; }

        /// <summary>What an optional value, an array or a collection holds.</summary>
        public Type Item { get; }
        public MethodInfo Add { get; }

        /// <summary>In the order of their declaration, those of base classes first.</summary>
        public FieldInfo[] Fields { get; }

        public static Shape Of(Type type) => shapes.GetOrAdd(type, key => new Shape(key));

        private static int GetSize(Type type)
        {
            return type == typeof(bool) ? 1 : type == typeof(char) ? 2 : Marshal.SizeOf(type);
        }

        private static bool IsNative(Type type)
        {
            return type == typeof(IntPtr) || type == typeof(UIntPtr) || type.IsPointer;
        }

        private static Type FindCollection(Type type)
        {
            return type.GetConstructor(Type.EmptyTypes) == null
                ? null
                : type.GetInterfaces().FirstOrDefault(face =>
                    face.IsGenericType && face.GetGenericTypeDefinition() == typeof(ICollection<>));
        }

        private static bool CanTravel(Type type)
        {
            return !IsNative(type) && !type.IsAbstract && !type.IsArray && type != typeof(object) &&
                   !typeof(Delegate).IsAssignableFrom(type) &&
                   !typeof(IDisposable).IsAssignableFrom(type);
        }

        private static IEnumerable<FieldInfo> GetFields(Type type)
        {
            const BindingFlags own = BindingFlags.Instance | BindingFlags.Public |
                                     BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
            return type == null
                ? Enumerable.Empty<FieldInfo>()
                : GetFields(type.BaseType).Concat(type.GetFields(own)
                    .Where(field => !field.IsNotSerialized)
                    .OrderBy(field => field.MetadataToken));
        }
    }
}
