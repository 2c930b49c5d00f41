# SPDX-License-Identifier: GPL-2.0-only

nsunit_add_assembly(BenchActors Echo.cs FOLDER ${CMAKE_CURRENT_BINARY_DIR} REFERENCES Nsunit)

add_executable(nsunit-bench-csharp csharp-bench.cc)
target_link_libraries(nsunit-bench-csharp PRIVATE nsunit::nsunit benchmark::benchmark_main)
target_compile_definitions(nsunit-bench-csharp PRIVATE ASSEMBLIES="${CMAKE_CURRENT_BINARY_DIR}")
add_dependencies(nsunit-bench-csharp csharp BenchActors)
add_custom_target(nsunit-run-csharp-benchmark COMMAND nsunit-bench-csharp USES_TERMINAL)

# The folder benchmarks is read after this one.
function(nsunit_hook_csharp_benchmark)
  if(TARGET nsunit-run-benchmarks)
    add_dependencies(nsunit-run-benchmarks nsunit-run-csharp-benchmark)
  endif()
endfunction()
cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR} CALL nsunit_hook_csharp_benchmark)
