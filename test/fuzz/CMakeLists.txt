# SPDX-License-Identifier: GPL-2.0-only

if(NOT "xml" IN_LIST nsunit_parts)
  return()
endif()

nsunit_add_test(nsunit-test-fuzz-inputs replay-test.cc targets.cc)

# Compiled in every build, so that the compiler and the linter see it.
add_library(nsunit-fuzzer-entry OBJECT fuzzer.cc)
target_compile_definitions(nsunit-fuzzer-entry PRIVATE NSUNIT_FUZZ_TARGET="notation")

option(NSUNIT_FUZZ "Build the libFuzzer targets, with clang" OFF)
if(NOT NSUNIT_FUZZ)
  return()
endif()

# The parsers alone, instrumented.
set(sources ${nsunit_library_sources})
list(FILTER sources INCLUDE REGEX "^model/(base|packet|xml|scenario|rules)/")
list(TRANSFORM sources PREPEND ${nsunit_root}/)
add_library(nsunit-parsers STATIC targets.cc ${sources})
target_include_directories(nsunit-parsers PRIVATE ${PROJECT_BINARY_DIR}/include ${nsunit_root})
target_include_directories(nsunit-parsers SYSTEM PRIVATE ${nsunit_library_includes})
target_compile_definitions(nsunit-parsers PRIVATE ${nsunit_definitions})
target_compile_options(nsunit-parsers PUBLIC
  -O1 -g1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
target_link_options(nsunit-parsers PUBLIC -fsanitize=fuzzer,address,undefined)
target_link_libraries(nsunit-parsers PUBLIC ${internet} ${nsunit_library_links})

add_custom_target(nsunit-fuzzers)
set(targets decoder layouts notation rules scenario)
if("pcap" IN_LIST nsunit_parts)
  list(APPEND targets capture)
endif()
foreach(target ${targets})
  add_executable(nsunit-fuzz-${target} fuzzer.cc)
  target_compile_definitions(nsunit-fuzz-${target} PRIVATE NSUNIT_FUZZ_TARGET="${target}")
  target_link_libraries(nsunit-fuzz-${target} PRIVATE nsunit-parsers)
  add_dependencies(nsunit-fuzzers nsunit-fuzz-${target})
endforeach()
