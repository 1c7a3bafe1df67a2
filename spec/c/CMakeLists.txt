# Each *_test.c is a program that exits with 0 when it passes.
file(GLOB tests CONFIGURE_DEPENDS *_test.c)
add_custom_target(c_tests)
foreach(source ${tests})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE neap_core)
  add_dependencies(c_tests ${name})
endforeach()

if(TARGET binding_lua5.4)
  add_executable(lua_host lua_host.c)
  target_link_libraries(lua_host PRIVATE binding_lua5.4 PkgConfig::LUA54)
endif()
