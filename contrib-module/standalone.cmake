# SPDX-License-Identifier: GPL-2.0-only
# The build against an installed ns-3.

option(BUILD_TESTING "Build the examples, the tests and the benchmarks" ON)
option(NSUNIT_UNITY "Compile the sources of each folder together" ON)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
# An ns-3 under a prefix is found at run time as it was at build time.
set(CMAKE_INSTALL_RPATH $ORIGIN $ORIGIN/.. $ORIGIN/../lib)
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

find_package(ns3 CONFIG)
if(NOT ns3_FOUND)
  message(FATAL_ERROR "nsunit needs ns-3. On Debian, \"make\" installs it; for an ns-3 under a "
                      "prefix, pass -DCMAKE_PREFIX_PATH=<prefix>.")
endif()
set(nsunit_ns3_version ${ns3_VERSION})

function(nsunit_module_target module out)
  set(${out} "" PARENT_SCOPE)
  foreach(target ns3::lib${module} ns3::${module})
    if(TARGET ${target})
      set(${out} ${target} PARENT_SCOPE)
    endif()
  endforeach()
endfunction()

include(${CMAKE_CURRENT_LIST_DIR}/parts.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/compiler.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/functions.cmake)

# Public headers are included as "ns3/nsunit-x.h", as in an ns-3 tree.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/ns3)
foreach(header ${nsunit_headers})
  get_filename_component(name ${header} NAME)
  file(CREATE_LINK ${nsunit_root}/${header} ${PROJECT_BINARY_DIR}/include/ns3/${name} SYMBOLIC)
endforeach()

# Most of the time to compile a source goes to ns-3's headers, so the sources of one folder are
# compiled together. Their names must therefore differ, also in anonymous namespaces.
function(nsunit_compile_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    get_filename_component(folder ${source} DIRECTORY)
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${NSUNIT_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

nsunit_module_target(internet internet)
add_library(nsunit SHARED ${nsunit_library_sources})
nsunit_compile_by_folder(nsunit)
add_library(nsunit::nsunit ALIAS nsunit)
target_include_directories(nsunit PUBLIC $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
                                         $<BUILD_INTERFACE:${nsunit_root}>
                                         $<INSTALL_INTERFACE:include>)
target_include_directories(nsunit SYSTEM PRIVATE ${nsunit_library_includes})
target_compile_definitions(nsunit PUBLIC ${nsunit_definitions})
target_compile_features(nsunit PUBLIC cxx_std_${nsunit_minimum_standard})
target_link_libraries(nsunit PUBLIC ${internet} ${nsunit_library_modules}
                             PRIVATE ${nsunit_library_links})

# Models that tests name only by TypeId: the linker must keep their libraries.
add_library(nsunit-models INTERFACE)
add_library(nsunit::models ALIAS nsunit-models)
foreach(module applications internet-apps aodv olsr dsdv csma point-to-point mobility)
  nsunit_module_target(${module} target)
  if(target)
    target_link_libraries(nsunit-models INTERFACE
      "-Wl,--push-state,--no-as-needed,$<TARGET_FILE:${target}>,--pop-state" ${target})
  endif()
endforeach()

# nsunit-commands is the program less its main(), for the program's tests.
if("tool/main.cc" IN_LIST nsunit_program_sources)
  list(REMOVE_ITEM nsunit_program_sources tool/main.cc)
  add_library(nsunit-commands STATIC ${nsunit_program_sources})
  nsunit_compile_by_folder(nsunit-commands)
  target_include_directories(nsunit-commands SYSTEM PUBLIC ${nsunit_program_includes})
  target_link_libraries(nsunit-commands PUBLIC nsunit nsunit-models ${nsunit_program_links})

  add_executable(nsunit-program tool/main.cc)
  set_target_properties(nsunit-program PROPERTIES OUTPUT_NAME nsunit)
  target_link_libraries(nsunit-program PRIVATE
    -Wl,--whole-archive nsunit-commands -Wl,--no-whole-archive)
  # A symbol that is bound on first use is bound again in every forked child.
  target_link_options(nsunit PRIVATE -Wl,-z,now)
  target_link_options(nsunit-program PRIVATE -Wl,-z,now)
endif()

nsunit_add_folders(plugins/*)
include(${CMAKE_CURRENT_LIST_DIR}/package.cmake)

if(BUILD_TESTING AND "gtest" IN_LIST nsunit_parts)
  enable_testing()
  include(${CMAKE_CURRENT_LIST_DIR}/checks.cmake)
endif()
