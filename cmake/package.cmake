# Installs what is not compiled, and describes the Debian package.
install(FILES README.md CHANGELOG.md LICENSE TYPE DOC)
install(DIRECTORY docs examples TYPE DOC PATTERN "*.so" EXCLUDE PATTERN "*.dll" EXCLUDE)
install(DIRECTORY types bindings/nvim DESTINATION ${CMAKE_INSTALL_DATADIR}/neap)
if(TARGET neap)
  set(share ${CMAKE_INSTALL_DATADIR})
  install(FILES cmake/packaging/neap.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES cmake/packaging/completions/neap.bash
    DESTINATION ${share}/bash-completion/completions RENAME neap)
  install(FILES cmake/packaging/completions/_neap DESTINATION ${share}/zsh/site-functions)
  install(FILES cmake/packaging/completions/neap.fish DESTINATION ${share}/fish/vendor_completions.d)
endif()

set(NEAP_MAINTAINER "The neap maintainers <maintainers@neap.invalid>" CACHE STRING
  "The Debian package's maintainer, as NAME <ADDRESS>")
if(NOT NEAP_MAINTAINER MATCHES "^[^<>]+ <[^<>@ ]+@[^<>@ ]+>$")
  message(FATAL_ERROR "NEAP_MAINTAINER must be NAME <ADDRESS>, not '${NEAP_MAINTAINER}'")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT ${NEAP_MAINTAINER})
set(CPACK_PACKAGE_VENDOR "The neap maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "pattern environment for music")
set(CPACK_PACKAGE_DESCRIPTION
  "neap plays patterns in the manner of TidalCycles: a C engine, played from Lua.
It has its own instruments and effects, and also plays through SuperDirt and
MIDI, or renders to a file.

This package has the program, the modules for Lua 5.4 and LuaJIT, the C library
with its headers, and the manual.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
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
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "timgm6mb-soundfont | sf3-soundfont-gm")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "lua5.4, luajit, love, libgmp-dev, liblo-dev, git, sonic-pi-samples")

set(debian ${PROJECT_SOURCE_DIR}/cmake/packaging/debian)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${debian}/triggers)
set(CPACK_PRE_BUILD_SCRIPTS ${debian}/add_files.cmake)
set(CPACK_POST_BUILD_SCRIPTS ${debian}/repack.cmake)
set(CPACK_NEAP_CHANGELOG ${PROJECT_BINARY_DIR}/debian/changelog)
configure_file(${debian}/changelog.in ${CPACK_NEAP_CHANGELOG} @ONLY)
# The copyright file has a part for each work of others that this build links in.
set(CPACK_NEAP_COPYRIGHT_PARTS ${debian}/copyright)
if(NEAP_LUA_ARCHIVE)
  list(APPEND CPACK_NEAP_COPYRIGHT_PARTS ${debian}/copyright-lua)
endif()
if(TARGET neap_link)
  list(APPEND CPACK_NEAP_COPYRIGHT_PARTS ${debian}/copyright-link)
endif()
set(CPACK_NEAP_STATIC_DEPENDENCIES ${NEAP_STATIC_DEPENDENCIES})
include(CPack)
