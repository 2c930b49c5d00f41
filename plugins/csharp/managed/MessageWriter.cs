// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Text;

namespace Nsunit
{
    /// <summary>Turns a message into bytes. MessageReader is its inverse.</summary>
    internal sealed class MessageWriter
    {
        // Throws on invalid Unicode, which the usual encoding would replace silently.
        private static readonly Encoding utf8 = new UTF8Encoding(false, true);

        private readonly List<byte> bytes = new List<byte>(64);
        private int depth;

        public static byte[] Write(Message message)
        {
            var writer = new MessageWriter();
            writer.WriteMessage(message);
            return writer.bytes.ToArray();
        }

        private static Exception Refuse(FieldInfo field, string cause)
        {
            return new NotSupportedException(
                $"{field.DeclaringType}.{field.Name} cannot travel in a message: {cause}. " +
                "Change it, or mark it [NonSerialized].");
        }

        private static ulong ToBits(object value, TypeCode code)
        {
            switch (code)
            {
                case TypeCode.Double:
                    return (ulong)BitConverter.DoubleToInt64Bits((double)value);
                case TypeCode.Single:
                    return BitConverter.ToUInt32(BitConverter.GetBytes((float)value), 0);
                case TypeCode.UInt64:
                    return Convert.ToUInt64(value);
                default:
                    return (ulong)Convert.ToInt64(value);
            }
        }

        private void WriteMessage(Message message)
        {
            Type type = message.GetType();
            if (type.IsGenericType)
            {
                throw new NotSupportedException($"{type} is generic: derive a class from it.");
            }
            Message.Learn(type.Assembly);
            WriteText(type.FullName, 2);
            WriteFields(message, Shape.Of(type));
        }

        private void WriteFields(object value, Shape shape)
        {
            foreach (FieldInfo field in shape.Fields)
            {
                WriteValue(field.GetValue(value), Shape.Of(field.FieldType), field);
            }
        }

        private void WriteValue(object value, Shape shape, FieldInfo field)
        {
            if (shape.CanBeNull)
            {
                WriteNumber(value == null ? 0u : 1u, 1);
            }
            if (value == null)
            {
                return;
            }
            if (++depth > Shape.MaxDepth)
            {
                throw Refuse(field, $"it is in a cycle, or more than {Shape.MaxDepth} levels deep");
            }
            WritePresent(value, shape, field);
            --depth;
        }

        private void WritePresent(object value, Shape shape, FieldInfo field)
        {
            switch (shape.Form)
            {
                case Shape.Forms.Number:
                    WriteNumber(ToBits(value, shape.Code), shape.Size);
                    return;
                case Shape.Forms.Text:
                    WriteText((string)value, 4);
                    return;
                case Shape.Forms.Optional:
                    WritePresent(value, Shape.Of(shape.Item), field);
                    return;
                case Shape.Forms.Message:
                    WriteMessage((Message)value);
                    return;
                case Shape.Forms.Refused:
                    throw Refuse(field, $"{shape.Type} is not plain data");
            }
            if (value.GetType() != shape.Type)
            {
                throw Refuse(field, $"its {value.GetType()} would arrive as a {shape.Type}");
            }
            if (shape.Form == Shape.Forms.Record)
            {
                WriteFields(value, shape);
                return;
            }
            WriteItems((IEnumerable)value, Shape.Of(shape.Item), field);
        }

        private void WriteItems(IEnumerable items, Shape shape, FieldInfo field)
        {
            int count = (items as ICollection)?.Count ?? items.Cast<object>().Count();
            WriteNumber((ulong)count, 4);
            if (shape.Type == typeof(byte) && items is byte[])
            {
                bytes.AddRange((byte[])items);
                return;
            }
            foreach (object item in items)
            {
                WriteValue(item, shape, field);
            }
        }

        private void WriteText(string text, int lengthSize)
        {
            byte[] encoded = utf8.GetBytes(text);
            WriteNumber((ulong)encoded.Length, lengthSize);
            bytes.AddRange(encoded);
        }

        private void WriteNumber(ulong number, int size)
        {
            for (int shift = 8 * (size - 1); shift >= 0; shift -= 8)
            {
                bytes.Add((byte)(number >> shift));
            }
        }
    }
}
