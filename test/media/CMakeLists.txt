# SPDX-License-Identifier: GPL-2.0-only

foreach(part program plugins wifi lrwpan csma ppp)
  if(NOT part IN_LIST nsunit_parts)
    return()
  endif()
endforeach()

nsunit_add_test(nsunit-test-media)
target_compile_definitions(nsunit-test-media PRIVATE PROGRAM="$<TARGET_FILE:nsunit-program>")
add_dependencies(nsunit-test-media nsunit-program aloha)

find_program(TSHARK tshark)
if(TSHARK)
  target_compile_definitions(nsunit-test-media PRIVATE TSHARK="${TSHARK}")
endif()
