cmake_minimum_required(VERSION 3.24)

cmake_path(SET root NORMALIZE "${CMAKE_CURRENT_SOURCE_DIR}/../..")
file(STRINGS "${root}/pom.xml" revision REGEX "<revision>")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" revision "${revision}")
project(Wakeline VERSION ${revision} LANGUAGES C)

option(WAKELINE_BUILD_JARS "Run Maven. Switch it off if the jars are built already." ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(CMakePackageConfigHelpers)
find_package(Threads REQUIRED)
find_package(Java 17 REQUIRED COMPONENTS Development)
file(REAL_PATH "${Java_JAVAC_EXECUTABLE}" javac)
cmake_path(SET JAVA_HOME NORMALIZE "${javac}/../..")
# Only the headers are needed, since the library opens Java at run time.
find_package(JNI REQUIRED OPTIONAL_COMPONENTS JVM)

add_library(wakeline SHARED native/runtime.c native/wakeline.c)
set_target_properties(wakeline PROPERTIES C_STANDARD 11 VERSION ${PROJECT_VERSION} SOVERSION 1)
target_compile_definitions(wakeline PRIVATE "JVM_LIBRARY=\"libjvm${CMAKE_SHARED_LIBRARY_SUFFIX}\"")
target_compile_options(wakeline PRIVATE -Wall -Wextra)
target_include_directories(wakeline
  PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>" $<INSTALL_INTERFACE:include>
  PRIVATE ${JNI_INCLUDE_DIRS})
target_link_libraries(wakeline PRIVATE Threads::Threads ${CMAKE_DL_LIBS} m)
# Java cannot be unloaded, so neither may the hooks that it holds.
target_link_options(wakeline PRIVATE $<$<NOT:$<PLATFORM_ID:Darwin>>:LINKER:-z,nodelete>)

if(WAKELINE_BUILD_JARS)
  find_program(MAVEN mvn REQUIRED)
  set(maven COMMAND "${MAVEN}" -B -q -Dquick -Dmaven.test.skip -pl src/c -am package)
endif()
set(beside "${CMAKE_CURRENT_BINARY_DIR}/wakeline")
add_custom_target(runtime ALL ${maven}
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${beside}"
  COMMAND "${CMAKE_COMMAND}" -E copy_directory src/c/target/lib "${beside}"
  COMMAND "${CMAKE_COMMAND}" -E copy src/c/target/wakeline-c.jar "${beside}"
  COMMAND "${Java_JAVA_EXECUTABLE}" src/distribution/java/LinkRuntime.java "${beside}/runtime"
  WORKING_DIRECTORY "${root}" VERBATIM)

write_basic_package_version_file(WakelineConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS wakeline EXPORT WakelineTargets DESTINATION lib)
install(DIRECTORY "${beside}" DESTINATION lib USE_SOURCE_PERMISSIONS)
install(FILES include/wakeline.h fortran/wakeline.f90 DESTINATION include)
install(EXPORT WakelineTargets NAMESPACE Wakeline:: DESTINATION lib/cmake/Wakeline)
install(FILES WakelineConfig.cmake "${CMAKE_CURRENT_BINARY_DIR}/WakelineConfigVersion.cmake"
  DESTINATION lib/cmake/Wakeline)
