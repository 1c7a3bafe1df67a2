# Ableton Link is C++ headers. They are built into libneap-link, which neap loads when Link is first
# enabled, so that the program and the modules need neither it nor the C++ library.
option(NEAP_LINK "Have Ableton Link, if its headers and a C++ compiler are installed" ON)
if(NOT NEAP_LINK OR NOT UNIX OR CMAKE_CROSSCOMPILING OR NEAP_SANITIZE OR NEAP_ROCK_DIR)
  return()
endif()
find_path(NEAP_LINK_INCLUDE_DIR ableton/Link.hpp)
find_path(NEAP_ASIO_INCLUDE_DIR asio.hpp)
if(NOT NEAP_LINK_INCLUDE_DIR OR NOT NEAP_ASIO_INCLUDE_DIR)
  return()
endif()
include(CheckLanguage)
check_language(CXX)
if(NOT CMAKE_CXX_COMPILER)
  unset(CMAKE_CXX_COMPILER CACHE) # so that it is looked for again
  return()
endif()
enable_language(CXX)
set(CMAKE_CXX_FLAGS_RELEASE "-O1") # it is not in the path of any sound, and slow to compile

add_library(ableton_link INTERFACE)
target_include_directories(ableton_link SYSTEM INTERFACE
  ${NEAP_LINK_INCLUDE_DIR} ${NEAP_ASIO_INCLUDE_DIR})
target_compile_features(ableton_link INTERFACE cxx_std_14)
target_compile_definitions(ableton_link INTERFACE
  LINK_PLATFORM_UNIX=1 $<IF:$<PLATFORM_ID:Darwin>,LINK_PLATFORM_MACOSX,LINK_PLATFORM_LINUX>=1)
target_link_libraries(ableton_link INTERFACE Threads::Threads)

add_library(neap_link MODULE core/device/link_session.cpp)
target_include_directories(neap_link PRIVATE core)
target_link_libraries(neap_link PRIVATE ableton_link)
set_target_properties(neap_link PROPERTIES
  OUTPUT_NAME neap-link SUFFIX ${CMAKE_SHARED_LIBRARY_SUFFIX} CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_sources(neap_link PRIVATE core/platform/posix/link_multicast.cpp)
  target_link_options(neap_link PRIVATE LINKER:--wrap=setsockopt)
endif()
# It has no interface for others, so it stays out of the folders that the linker searches.
install(TARGETS neap_link LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/neap)

# Each of the modules, and the C library, finds it in its own folder.
foreach(folder lib lua5.4 luajit)
  add_custom_command(TARGET neap_link POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}
    COMMAND ${CMAKE_COMMAND} -E create_symlink
            ../$<TARGET_FILE_NAME:neap_link> ${folder}/$<TARGET_FILE_NAME:neap_link>)
endforeach()
set(link_file libneap-link${CMAKE_SHARED_LIBRARY_SUFFIX})
set(link_from_module ${PROJECT_BINARY_DIR}/CMakeFiles/${link_file})
file(CREATE_LINK ../../neap/${link_file} ${link_from_module} SYMBOLIC)
if(TARGET module_lua5.4)
  install(FILES ${link_from_module} DESTINATION ${CMAKE_INSTALL_LIBDIR}/lua/5.4)
endif()
if(TARGET module_luajit)
  install(FILES ${link_from_module} DESTINATION ${CMAKE_INSTALL_LIBDIR}/lua/5.1)
endif()

set(link_definitions NEAP_HAS_LINK
  NEAP_LIBDIR="${CMAKE_INSTALL_LIBDIR}" NEAP_FULL_LIBDIR="${CMAKE_INSTALL_FULL_LIBDIR}")
set_source_files_properties(core/device/link_library.c TARGET_DIRECTORY neap_core PROPERTIES
  COMPILE_DEFINITIONS "${link_definitions}")
if(TARGET neap)
  add_dependencies(neap neap_link)
endif()
