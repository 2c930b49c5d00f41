# SPDX-License-Identifier: GPL-2.0-only

if(NOT TARGET nsunit-program)
  return()
endif()

add_library(nsunit-by-hand STATIC by-hand.cc)
target_link_libraries(nsunit-by-hand PUBLIC nsunit nsunit-models)

# It links the same libraries as the program, since each one makes a fork dearer.
add_executable(nsunit-bare-fork bare-fork.cc)
target_link_libraries(nsunit-bare-fork PRIVATE nsunit-by-hand)

set(flags_file ${CMAKE_CURRENT_BINARY_DIR}/compiler-flags.txt)
file(GENERATE OUTPUT ${flags_file} CONTENT "-std=c++${CMAKE_CXX_STANDARD}
\"-I$<JOIN:$<TARGET_PROPERTY:nsunit,INTERFACE_INCLUDE_DIRECTORIES>,\" \"-I>\"\n")

add_executable(nsunit-bench main.cc harness-bench.cc program-bench.cc compile-bench.cc run-program.cc)
target_link_libraries(nsunit-bench PRIVATE nsunit-by-hand benchmark::benchmark)
target_compile_definitions(nsunit-bench PRIVATE
  NSUNIT_PROGRAM="$<TARGET_FILE:nsunit-program>"
  BARE_FORK_PROGRAM="$<TARGET_FILE:nsunit-bare-fork>"
  COMPILER="${CMAKE_CXX_COMPILER}"
  COMPILER_FLAGS_FILE="${flags_file}")
if("wifi" IN_LIST nsunit_parts AND nsunit_ns3_minor GREATER_EQUAL 37)
  target_sources(nsunit-bench PRIVATE wifi-bench.cc)
endif()
add_dependencies(nsunit-bench nsunit-program nsunit-bare-fork)

add_custom_target(nsunit-run-benchmarks USES_TERMINAL
  COMMAND nsunit-bench --benchmark_repetitions=3 --benchmark_enable_random_interleaving=true)
