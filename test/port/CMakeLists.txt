# SPDX-License-Identifier: GPL-2.0-only

if(NOT "program" IN_LIST nsunit_parts OR NOT "plugins" IN_LIST nsunit_parts)
  return()
endif()

nsunit_add_plugin(toy-radio toy-radio-plugin.cc)
nsunit_add_test(nsunit-test-port user-port-test.cc)
target_compile_definitions(nsunit-test-port PRIVATE PROGRAM="$<TARGET_FILE:nsunit-program>")
add_dependencies(nsunit-test-port nsunit-program toy-radio)

find_program(TSHARK tshark)
if(TSHARK)
  target_compile_definitions(nsunit-test-port PRIVATE TSHARK="${TSHARK}")
endif()
