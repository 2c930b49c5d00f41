# SPDX-License-Identifier: GPL-2.0-only

set(sources building-test.cc layout-test.cc link-type-test.cc matching-test.cc property-test.cc)
if("xml" IN_LIST nsunit_parts)
  list(APPEND sources layouts-file-test.cc)
endif()
nsunit_add_test(nsunit-test-packet ${sources})

find_program(TSHARK tshark)
if(TSHARK)
  nsunit_add_test(nsunit-test-packet-oracle tshark-test.cc)
else()
  message(STATUS "nsunit: no tshark, so the layouts are not checked against it")
endif()
