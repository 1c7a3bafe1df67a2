enable_language(RC)
file(GLOB sources CONFIGURE_DEPENDS windows/*.c)
target_sources(neap PRIVATE ${sources} windows/neap.rc)
set_source_files_properties(windows/neap.rc PROPERTIES
  OBJECT_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/neap.manifest)
target_compile_definitions(neap PRIVATE NEAP_HAS_EDITOR WIN32_LEAN_AND_MEAN)
# As much stack as Linux gives, so that the same nesting is accepted.
target_link_options(neap PRIVATE LINKER:--stack,8388608)
