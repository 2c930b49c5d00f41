# SPDX-License-Identifier: GPL-2.0-only

find_program(NSUNIT_MCS mcs)
find_program(NSUNIT_MONO mono)
find_path(NSUNIT_Mono_INCLUDE_DIR mono/jit/jit.h PATH_SUFFIXES mono-2.0)
find_library(NSUNIT_Mono_LIBRARY monosgen-2.0)
mark_as_advanced(NSUNIT_MCS NSUNIT_MONO NSUNIT_Mono_INCLUDE_DIR NSUNIT_Mono_LIBRARY)

if(NOT "plugins" IN_LIST nsunit_parts)
  message(STATUS "nsunit: csharp is off. To turn it on, turn plugins on")
  return()
elseif(CMAKE_DISABLE_FIND_PACKAGE_Mono OR NOT (NSUNIT_MCS AND NSUNIT_MONO AND
                                               NSUNIT_Mono_INCLUDE_DIR AND NSUNIT_Mono_LIBRARY))
  message(STATUS "nsunit: csharp is off. To turn it on, install mono-mcs and libmono-2.0-dev")
  return()
endif()

# nsunit_add_assembly(<name> <source>... [PROGRAM] [FOLDER <folder>] [REFERENCES <assembly>...]
#                     [OPTIONS <option of mcs>...])
#
# Builds <name>.dll, or <name>.exe, by default on the plugin search path. Warnings are errors. The
# references are the names of other calls; an actor needs Nsunit.
function(nsunit_add_assembly name)
  cmake_parse_arguments(PARSE_ARGV 1 arg PROGRAM FOLDER "REFERENCES;OPTIONS")
  if(NOT arg_FOLDER)
    set(arg_FOLDER ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/nsunit)
  endif()
  set(file ${arg_FOLDER}/${name}.dll)
  set(kind library)
  if(arg_PROGRAM)
    set(file ${arg_FOLDER}/${name}.exe)
    set(kind exe)
  endif()
  set(references "")
  foreach(reference ${arg_REFERENCES})
    get_target_property(referenced ${reference} ASSEMBLY_FILE)
    list(APPEND references ${referenced})
    list(APPEND arg_OPTIONS -reference:${referenced})
  endforeach()
  file(MAKE_DIRECTORY ${arg_FOLDER})
  add_custom_command(OUTPUT ${file}
    COMMAND ${NSUNIT_MCS} -warn:4 -warnaserror -debug -optimize -target:${kind} -out:${file}
            ${arg_OPTIONS} ${arg_UNPARSED_ARGUMENTS}
    DEPENDS ${arg_UNPARSED_ARGUMENTS} ${arg_REFERENCES} ${references}
    BYPRODUCTS ${file}.mdb
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    VERBATIM)
  add_custom_target(${name} ALL DEPENDS ${file})
  set_target_properties(${name} PROPERTIES ASSEMBLY_FILE ${file})
endfunction()

# Keeps what Mono itself never frees from failing this folder's tests in a sanitizer build.
function(nsunit_excuse_mono_leaks)
  get_directory_property(tests TESTS)
  set_tests_properties(${tests} PROPERTIES
    ENVIRONMENT LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/mono-leaks.supp)
endfunction()

# With -doc, a public member that has no comment is an error.
file(GLOB managed CONFIGURE_DEPENDS managed/*.cs)
nsunit_add_assembly(Nsunit ${managed} OPTIONS -unsafe -doc:${CMAKE_CURRENT_BINARY_DIR}/Nsunit.xml)

file(GLOB native CONFIGURE_DEPENDS *.cc)
nsunit_add_plugin(csharp ${native} LIBRARIES ${NSUNIT_Mono_LIBRARY} ${CMAKE_DL_LIBS})
target_include_directories(csharp SYSTEM PRIVATE ${NSUNIT_Mono_INCLUDE_DIR})
add_dependencies(csharp Nsunit)

get_target_property(library Nsunit ASSEMBLY_FILE)
# Optional, because "make run" does not build them.
install(TARGETS csharp LIBRARY DESTINATION lib/nsunit OPTIONAL)
install(FILES ${library} ${CMAKE_CURRENT_BINARY_DIR}/Nsunit.xml DESTINATION lib/nsunit OPTIONAL)

if(BUILD_TESTING AND NOT NSUNIT_SANITIZE AND NOT COMMAND build_lib)
  find_package(benchmark QUIET)
  if(benchmark_FOUND)
    add_subdirectory(benchmarks)
  endif()
endif()
