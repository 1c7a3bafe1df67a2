# Builds engine/engine.mjs and engine/engine.wasm. The module exports each function that is marked
# EMSCRIPTEN_KEEPALIVE. It touches nothing of a page, so Node can load it too, given `wasmBinary`.
file(GLOB engine_sources CONFIGURE_DEPENDS *.c)
add_executable(engine ${engine_sources})
target_link_libraries(engine PRIVATE binding_lua5.4)
set_target_properties(engine PROPERTIES
  SUFFIX .mjs RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/engine)

target_link_options(engine PRIVATE --no-entry -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
  ${web_memory_options} -sDYNAMIC_EXECUTION=0
  -sEXPORTED_FUNCTIONS=_malloc,_free,_luaopen_neap
  -sEXPORTED_RUNTIME_METHODS=UTF8ToString,stringToUTF8,lengthBytesUTF8,FS)

# The live host follows which coroutine runs, and whether a lock is held.
target_link_options(engine PRIVATE LINKER:--wrap=lua_resume,--wrap=monitor_lock,--wrap=monitor_unlock)
