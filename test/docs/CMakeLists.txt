# SPDX-License-Identifier: GPL-2.0-only
# Checks the manual's links and examples. manual.py says how.

# The first python3 on the PATH may be a private one that does not see Debian's packages.
set(python "")
foreach(candidate python3 /usr/bin/python3)
  execute_process(COMMAND ${candidate} -c "import docutils, markdown_it, sphinx"
                  RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
  if(status EQUAL 0)
    set(python ${candidate} -B)
    break()
  endif()
endforeach()
if(NOT python)
  message(STATUS "nsunit: the manual is not checked. To check it, install python3-markdown-it "
                 "and python3-sphinx")
  return()
endif()

set(manual ${python} ${CMAKE_CURRENT_SOURCE_DIR}/manual.py ${nsunit_root})
add_test(NAME docs-links COMMAND ${manual} links)
add_test(NAME docs-sphinx COMMAND ${manual} sphinx)

if(NOT "program" IN_LIST nsunit_parts OR NOT "plugins" IN_LIST nsunit_parts)
  return()
endif()

file(GLOB scripts CONFIGURE_DEPENDS *.py)
file(GLOB top_pages CONFIGURE_DEPENDS ${nsunit_root}/*.md)
file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${nsunit_root}/doc/*.md ${nsunit_root}/doc/*.rst)
list(APPEND pages ${top_pages})

# Each plugin is a target, so CMake must know their names, and run again when a page changes.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${pages})
set(plugin_marker "^ *(<!--|\\.\\.) *file: +([A-Za-z0-9_-]+)\\.cc.*")
set(plugins "")
foreach(page ${pages})
  file(STRINGS ${page} markers REGEX "${plugin_marker}")
  list(TRANSFORM markers REPLACE "${plugin_marker}" "\\2")
  list(APPEND plugins ${markers})
endforeach()
list(REMOVE_DUPLICATES plugins)

set(folder ${CMAKE_CURRENT_BINARY_DIR})
set(parts ${nsunit_parts})
set(build --nsunit $<TARGET_FILE:nsunit-program> --examples $<TARGET_FILE:nsunit-test-docs>
          --plugins ${folder}/plugins)
if(TARGET csharp)
  list(APPEND parts csharp)
  list(APPEND build --mcs ${NSUNIT_MCS} --assembly $<TARGET_PROPERTY:Nsunit,ASSEMBLY_FILE>)
endif()

set(sources examples ${plugins})
list(TRANSFORM sources REPLACE ".+" "${folder}/\\0.cc")
add_custom_command(OUTPUT ${sources}
  COMMAND ${manual} extract --out ${folder} --parts ${parts}
  DEPENDS ${pages} ${scripts}
  COMMENT "Extracting the manual's C++ examples"
  VERBATIM)
add_custom_target(nsunit-docs-sources DEPENDS ${sources})

add_executable(nsunit-test-docs ${folder}/examples.cc)
target_link_libraries(nsunit-test-docs PRIVATE nsunit::nsunit nsunit::models GTest::gmock)
add_dependencies(nsunit-test-docs nsunit-docs-sources nsunit-program air-track)
if(TARGET csharp)
  add_dependencies(nsunit-test-docs csharp)
endif()

foreach(plugin ${plugins})
  set(target nsunit-test-docs-${plugin})
  nsunit_add_plugin(${target} ${folder}/${plugin}.cc)
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${plugin} LIBRARY_OUTPUT_DIRECTORY ${folder}/plugins)
  add_dependencies(${target} nsunit-docs-sources)
  add_dependencies(nsunit-test-docs ${target})
endforeach()

add_test(NAME docs-examples COMMAND ${manual} run ${build} --parts ${parts})
add_test(NAME docs-checker COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/manual_test.py
                                   ${CMAKE_BINARY_DIR}/compile_commands.json ${build})

if(TARGET csharp)
  nsunit_excuse_mono_leaks()
endif()
