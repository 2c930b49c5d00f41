// SPDX-License-Identifier: GPL-2.0-only

using System;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.Serialization;

namespace Nsunit
{
    /// <summary>Finds an actor's class, and runs none of its code unless it is one.</summary>
    internal static class ActorLoader
    {
        public static Actor Create(IntPtr proxy, string file, string className, string parameters)
        {
            ConstructorInfo constructor = GetConstructor(FindClass(Load(file), className));
            // The proxy is set first, so that constructors can declare statistics.
            var actor = (Actor)FormatterServices.GetUninitializedObject(constructor.DeclaringType);
            actor.Proxy = proxy;
            try
            {
                constructor.Invoke(actor, null);
                Members.Configure(actor, parameters);
                return actor;
            }
            catch (Exception)
            {
                actor.Proxy = IntPtr.Zero;
                throw;
            }
        }

        private static Assembly Load(string file)
        {
            Assembly assembly;
            try
            {
                assembly = Assembly.LoadFrom(file);
            }
            catch (Exception cause) when (cause is BadImageFormatException || cause is IOException)
            {
                throw new UsageException($"{file} is not an assembly that Mono can load");
            }
            // Mono returns the first assembly of that name, so a test would run the wrong code.
            if (assembly.Location != file &&
                !File.ReadAllBytes(file).SequenceEqual(File.ReadAllBytes(assembly.Location)))
            {
                throw new UsageException(
                    $"{file} calls itself '{assembly.GetName().Name}', and so does " +
                    $"{assembly.Location}; rename one, or load them in separate runs");
            }
            return assembly;
        }

        private static Type FindClass(Assembly assembly, string name)
        {
            Type[] types;
            string trouble = "";
            try
            {
                types = assembly.GetTypes();
            }
            catch (ReflectionTypeLoadException cause)
            {
                types = cause.Types.Where(type => type != null).ToArray();
                trouble = "; some of its classes need an assembly that is not beside it: " +
                          cause.LoaderExceptions[0].Message;
            }
            Type found = types.FirstOrDefault(type => GetName(type) == name.Replace('+', '.'));
            if (found != null)
            {
                return found;
            }
            var actors = types.Where(type => type.IsSubclassOf(typeof(Actor)) && !type.IsAbstract);
            throw new UsageException($"{assembly.Location} has no class '{name}'" +
                                     Native.Suggest(name, actors.Select(GetName)) + trouble);
        }

        private static string GetName(Type type) => type.FullName.Replace('+', '.');

        private static ConstructorInfo GetConstructor(Type type)
        {
            if (!type.IsSubclassOf(typeof(Actor)))
            {
                throw new UsageException($"{type} is not an actor: it must derive from " +
                                         $"Nsunit.Actor, and its base is {type.BaseType}");
            }
            if (type.IsAbstract || type.ContainsGenericParameters)
            {
                throw new UsageException($"{type} is abstract or generic: name a concrete class");
            }
            ConstructorInfo constructor = type.GetConstructor(Type.EmptyTypes);
            if (constructor == null)
            {
                throw new UsageException($"{type} needs a public constructor without arguments; " +
                                         "mark what it needs with [Parameter]");
            }
            return constructor;
        }
    }
}
