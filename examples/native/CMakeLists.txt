cmake_minimum_required(VERSION 3.24)
project(WakelineExamples C)

include(CheckLanguage)
check_language(Fortran)
if(CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
endif()
find_package(Wakeline REQUIRED)

add_executable(farm_c farm.c)
target_link_libraries(farm_c Wakeline::wakeline m)

if(CMAKE_Fortran_COMPILER)
  add_executable(farm_fortran farm.f90)
  target_link_libraries(farm_fortran Wakeline::fortran)
endif()
