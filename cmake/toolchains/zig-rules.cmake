# zig's linker makes no bundles. macOS loads a shared library as a module just as well.
set(CMAKE_SHARED_MODULE_CREATE_C_FLAGS -shared)
