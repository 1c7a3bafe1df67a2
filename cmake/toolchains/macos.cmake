# macOS on arm64, with the tools that scripts/ports/macos makes from zig.
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_PROCESSOR arm64)
set(CMAKE_C_COMPILER ${CMAKE_FIND_ROOT_PATH}/bin/cc)
set(CMAKE_AR ${CMAKE_FIND_ROOT_PATH}/bin/ar CACHE FILEPATH "")
set(CMAKE_RANLIB ${CMAKE_FIND_ROOT_PATH}/bin/ranlib CACHE FILEPATH "")
set(CMAKE_INSTALL_NAME_TOOL false CACHE FILEPATH "Nothing is installed")
set(CMAKE_USER_MAKE_RULES_OVERRIDE ${CMAKE_CURRENT_LIST_DIR}/zig-rules.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/search.cmake)
