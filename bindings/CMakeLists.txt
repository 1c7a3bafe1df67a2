# The Lua parts are compiled in, so that the module is one file.
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/lua/*.lua)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/embedded.c)
add_custom_command(
  OUTPUT ${embedded}
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}/lua -DOUTPUT=${embedded}
          -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  DEPENDS ${scripts} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
add_library(neap_scripts STATIC ${embedded})
target_include_directories(neap_scripts PUBLIC .)

file(GLOB sources CONFIGURE_DEPENDS *.c pattern/*.c player/*.c render/*.c runtime/*.c)

# Builds <folder>/neap.so, or neap.dll. A module takes Lua itself from the program that loads it,
# but on Windows it must name the DLL that has it: `lua_libraries`.
function(add_lua_module folder include_dirs lua_libraries destination)
  add_library(binding_${folder} OBJECT ${sources})
  target_include_directories(binding_${folder} SYSTEM PUBLIC ${include_dirs})
  target_link_libraries(binding_${folder} PUBLIC neap_core neap_scripts)
  add_library(module_${folder} MODULE)
  target_link_libraries(module_${folder} PRIVATE binding_${folder})
  target_link_options(module_${folder} PRIVATE ${loadable_link_options})
  if(WIN32)
    target_link_libraries(module_${folder} PRIVATE ${lua_libraries})
  elseif(APPLE)
    target_link_options(module_${folder} PRIVATE "SHELL:-undefined dynamic_lookup")
  endif()
  set_target_properties(module_${folder} PROPERTIES
    PREFIX "" OUTPUT_NAME neap LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
  install(TARGETS module_${folder} LIBRARY DESTINATION ${destination})
endfunction()

if(NEAP_ROCK_DIR)
  set(NEAP_ROCK_LUA_LIBRARY "" CACHE FILEPATH "For LuaRocks on Windows: that module's Lua DLL")
  add_lua_module(rock "${NEAP_ROCK_LUA_INCLUDE_DIR}" "${NEAP_ROCK_LUA_LIBRARY}" ${NEAP_ROCK_DIR})
  return()
endif()

pkg_search_module(LUA54 IMPORTED_TARGET GLOBAL lua5.4 lua-5.4 lua54)
if(EMSCRIPTEN)
  add_library(binding_lua5.4 OBJECT ${sources})
  target_link_libraries(binding_lua5.4 PUBLIC neap_core neap_scripts PkgConfig::LUA54)
  # The stack must exceed what base/work.c allows a query.
  set(web_memory_options -sWASM_BIGINT -sTOTAL_STACK=8MB -sINITIAL_MEMORY=32MB -sALLOW_MEMORY_GROWTH)
  add_subdirectory(web/engine)
  # The program, for Node, serves only to run the specs in WebAssembly. It cannot start another
  # program, and Emscripten leaves that one function undefined.
  add_subdirectory(program EXCLUDE_FROM_ALL)
  target_link_options(neap PRIVATE ${web_memory_options} -sNODERAWFS -sENVIRONMENT=node
    -sEXIT_RUNTIME -sWASM_ASYNC_COMPILATION=0 -sERROR_ON_UNDEFINED_SYMBOLS=0
    -sWARN_ON_UNDEFINED_SYMBOLS=0)
  return()
endif()
pkg_check_modules(LUAJIT luajit)
if(NOT LUA54_FOUND AND NOT LUAJIT_FOUND)
  message(WARNING "Without the headers of Lua 5.4 or LuaJIT, only the C library is built")
endif()

if(LUA54_FOUND)
  add_lua_module(lua5.4 "${LUA54_INCLUDE_DIRS}" "${LUA54_LINK_LIBRARIES}"
                 ${CMAKE_INSTALL_LIBDIR}/lua/5.4)
  add_subdirectory(program)
endif()
if(LUAJIT_FOUND)
  add_lua_module(luajit "${LUAJIT_INCLUDE_DIRS}" "${LUAJIT_LINK_LIBRARIES}"
                 ${CMAKE_INSTALL_LIBDIR}/lua/5.1)
endif()
