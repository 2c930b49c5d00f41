# SPDX-License-Identifier: GPL-2.0-only
# The standalone build's examples, tests and benchmarks.

find_package(GTest CONFIG REQUIRED)

# Optimising a test costs more time than it saves.
function(nsunit_add_tests)
  set(CMAKE_CXX_FLAGS_RELEASE "")
  nsunit_add_folders(examples examples/* test/*)
endfunction()

nsunit_add_tests()

if(TARGET nsunit-program)
  add_test(NAME battery COMMAND nsunit-program run --strict scenarios
           WORKING_DIRECTORY ${nsunit_root})
endif()

if(NOT NSUNIT_SANITIZE)
  find_package(benchmark QUIET)
  if(benchmark_FOUND)
    nsunit_add_folders(benchmarks)
  else()
    message(STATUS "nsunit: bench is off. To turn it on, install libbenchmark-dev")
  endif()
endif()
