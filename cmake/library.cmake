# libneap, shared and static, from the objects that the Lua modules use, and the files with which
# pkg-config and CMake find it. Everything in core/ is hidden but what include/neap/ declares.
include(CMakePackageConfigHelpers)

set(objects $<TARGET_OBJECTS:neap_core>)

add_library(neap_shared SHARED ${objects})
target_link_libraries(neap_shared PRIVATE neap_core)
target_link_options(neap_shared PRIVATE
  ${loadable_link_options} $<$<PLATFORM_ID:Linux>:LINKER:--as-needed>)
set_target_properties(neap_shared PROPERTIES
  EXPORT_NAME neap VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

# Visibility has no effect in an archive: a hidden name such as frac_add would still clash with a
# program's own. So the objects are first linked into one (-r), in which nothing outside needs those
# names, and objcopy makes them local. CMake has no feature that does this.
set(whole ${PROJECT_BINARY_DIR}/libneap.o)
if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  set(localize COMMAND ${CMAKE_OBJCOPY} --localize-hidden ${whole})
endif()
add_custom_command(
  OUTPUT ${whole}
  COMMAND ${CMAKE_C_COMPILER} -r -nostdlib -o ${whole} ${objects}
  ${localize}
  DEPENDS neap_core ${objects}
  COMMAND_EXPAND_LISTS VERBATIM)
add_library(neap_static STATIC ${whole})
set(static_link_flags ${GMP_LDFLAGS} ${LIBLO_LDFLAGS} -pthread -lm ${CMAKE_DL_LIBS})
if(WIN32)
  list(APPEND static_link_flags ws2_32 winmm ole32 normaliz)
endif()
list(TRANSFORM static_link_flags PREPEND -l REGEX "^[^-]")
target_link_libraries(neap_static INTERFACE ${static_link_flags})
set_target_properties(neap_static PROPERTIES EXPORT_NAME static)

foreach(library neap_shared neap_static)
  set_target_properties(${library} PROPERTIES
    OUTPUT_NAME neap
    LINKER_LANGUAGE C
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
    ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  target_include_directories(${library} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()
add_library(neap::neap ALIAS neap_shared)
add_library(neap::static ALIAS neap_static)

install(TARGETS neap_shared neap_static EXPORT neap)
install(DIRECTORY core/include/ TYPE INCLUDE)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/neap)
install(EXPORT neap NAMESPACE neap:: FILE neap-config.cmake DESTINATION ${package_dir})
write_basic_package_version_file(neap-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/neap-config-version.cmake DESTINATION ${package_dir})

# Its paths start from its own folder, so that it is right after `cmake --install --prefix` too.
file(RELATIVE_PATH headers_from_libdir ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(JOIN static_link_flags " " private_libs)
configure_file(cmake/neap.pc.in neap.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/neap.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
