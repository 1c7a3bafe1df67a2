# Each *_bench.c is a program that prints its figures. Build one by name: ninja -C build mix_bench
file(GLOB benchmarks CONFIGURE_DEPENDS *_bench.c)
foreach(source ${benchmarks})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${name} PRIVATE neap_core)
endforeach()

# What scripts/bench runs speed.lua with: Lua 5.4, neap, and instruments that need C.
if(TARGET binding_lua5.4 AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  file(GLOB sources CONFIGURE_DEPENDS probe/*.c)
  add_executable(speed_probe EXCLUDE_FROM_ALL ${sources})
  target_compile_definitions(speed_probe PRIVATE _GNU_SOURCE)
  target_link_libraries(speed_probe PRIVATE binding_lua5.4 PkgConfig::LUA54)
endif()

# What scripts/soak times the arrival of packets with.
if(TARGET PkgConfig::LUA54 AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_library(arrival MODULE EXCLUDE_FROM_ALL soak/arrival.c)
  get_target_property(lua_headers PkgConfig::LUA54 INTERFACE_INCLUDE_DIRECTORIES)
  target_include_directories(arrival SYSTEM PRIVATE ${lua_headers})
  set_target_properties(arrival PROPERTIES PREFIX "")
endif()
