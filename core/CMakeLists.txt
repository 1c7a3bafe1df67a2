pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmp)
pkg_check_modules(LIBLO REQUIRED IMPORTED_TARGET liblo)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(neap_core STATIC ${sources})
target_include_directories(neap_core PUBLIC . include)
target_link_libraries(neap_core PUBLIC PkgConfig::GMP PkgConfig::LIBLO Threads::Threads m)
