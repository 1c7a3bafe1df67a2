# Each *_bench.c is a program that prints its figures. Build one by name: ninja -C build mix_bench
file(GLOB benchmarks CONFIGURE_DEPENDS *_bench.c)
foreach(source ${benchmarks})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${name} PRIVATE neap_core)
endforeach()
