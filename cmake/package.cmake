# Installs what is not compiled, and describes the Debian package.
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs examples TYPE DOC PATTERN "*.so" EXCLUDE PATTERN "*.dll" EXCLUDE)
install(DIRECTORY types bindings/nvim DESTINATION ${CMAKE_INSTALL_DATADIR}/neap)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The neap maintainers")
set(CPACK_PACKAGE_VENDOR ${CPACK_PACKAGE_CONTACT})
set(CPACK_PACKAGE_DESCRIPTION
  "neap plays patterns in the manner of TidalCycles: a C engine, played from Lua.
This package has the program, the modules for Lua 5.4 and LuaJIT, the C library
with its headers, and the manual.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
# The folders in which each Lua looks for modules were chosen for this prefix.
set(CPACK_PACKAGING_INSTALL_PREFIX ${CMAKE_INSTALL_PREFIX})

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# dpkg-shlibdeps does not see the libraries that are loaded on first use.
get_property(loaded_packages GLOBAL PROPERTY NEAP_LOADED_PACKAGES)
list(JOIN loaded_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "lua5.4, luajit, love, libgmp-dev, liblo-dev, git, sonic-pi-samples")
include(CPack)
