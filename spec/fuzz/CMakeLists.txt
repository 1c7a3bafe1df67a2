add_library(fuzz_targets STATIC notation.c osc.c)
target_include_directories(fuzz_targets PUBLIC .)
target_link_libraries(fuzz_targets PUBLIC neap_core)

# Only the build that scripts/fuzz makes has libFuzzer.
foreach(name notation osc)
  if(NEAP_SANITIZE MATCHES fuzzer)
    add_executable(fuzz_${name} entry.c)
    target_link_libraries(fuzz_${name} PRIVATE fuzz_targets)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    target_compile_definitions(fuzz_${name} PRIVATE FUZZ_TARGET=fuzz_${name})
  endif()
endforeach()
