# SPDX-License-Identifier: GPL-2.0-only

if(NOT "program" IN_LIST nsunit_parts OR NOT "pcap" IN_LIST nsunit_parts)
  return()
endif()

nsunit_add_test(nsunit-test-capture)
target_compile_definitions(nsunit-test-capture PRIVATE PROGRAM="$<TARGET_FILE:nsunit-program>")
add_dependencies(nsunit-test-capture nsunit-program)
