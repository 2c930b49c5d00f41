# SPDX-License-Identifier: GPL-2.0-only

if("xml" IN_LIST nsunit_parts)
  nsunit_add_test(nsunit-test-socket)
endif()
