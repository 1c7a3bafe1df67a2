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
