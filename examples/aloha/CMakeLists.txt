# SPDX-License-Identifier: GPL-2.0-only

# test/media runs this example.
nsunit_module_target(spectrum spectrum)
if("plugins" IN_LIST nsunit_parts AND spectrum)
  nsunit_add_plugin(aloha aloha-medium.cc LIBRARIES ${spectrum})
endif()
