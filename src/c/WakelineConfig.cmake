include("${CMAKE_CURRENT_LIST_DIR}/WakelineTargets.cmake")

# Each Fortran compiler has its own form of module, so the caller's compiles ours.
if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET Wakeline::fortran)
  set(_wakeline_modules "${CMAKE_CURRENT_BINARY_DIR}/wakeline-modules")
  add_library(wakeline_fortran STATIC "${CMAKE_CURRENT_LIST_DIR}/../../../include/wakeline.f90")
  set_target_properties(wakeline_fortran PROPERTIES
    Fortran_MODULE_DIRECTORY "${_wakeline_modules}" POSITION_INDEPENDENT_CODE ON)
  target_include_directories(wakeline_fortran INTERFACE "${_wakeline_modules}")
  target_link_libraries(wakeline_fortran PUBLIC Wakeline::wakeline)
  add_library(Wakeline::fortran ALIAS wakeline_fortran)
endif()
