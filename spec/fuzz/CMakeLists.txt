add_library(fuzz_targets STATIC notation.c osc.c)
target_include_directories(fuzz_targets PUBLIC .)
target_link_libraries(fuzz_targets PUBLIC neap_core)

# They link only in the build that scripts/fuzz makes, but clang-tidy needs them in every one.
foreach(name notation osc)
  add_executable(fuzz_${name} EXCLUDE_FROM_ALL entry.c)
  target_link_libraries(fuzz_${name} PRIVATE fuzz_targets)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_compile_definitions(fuzz_${name} PRIVATE FUZZ_TARGET=fuzz_${name})
endforeach()
