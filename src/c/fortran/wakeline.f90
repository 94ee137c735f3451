! Wakeline for Fortran. The calls are those of wakeline.h, and take their counts from the arrays.
module wakeline
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: wakeline_message, wakeline_models, wakeline_model_open, wakeline_points
  public :: wakeline_discs, wakeline_model_notices, wakeline_model_close, wakeline_farm_open
  public :: wakeline_farm_size, wakeline_farm_layout, wakeline_farm_flow, wakeline_farm_energy
  public :: wakeline_farm_notices, wakeline_farm_close

  integer(c_int), parameter, public :: wakeline_ok = 0, wakeline_bad_input = 1
  integer(c_int), parameter, public :: wakeline_no_runtime = 2, wakeline_failed = 3
  integer(c_int), parameter, public :: wakeline_deficit = 0, wakeline_added_tke = 1

  type, public :: wakeline_model
    type(c_ptr), private :: handle = c_null_ptr
  end type

  type, public :: wakeline_farm
    type(c_ptr), private :: handle = c_null_ptr
  end type

  type, bind(c), public :: wakeline_source
    real(c_double) :: diameter, hub_height, ct, speed, ti_streamwise
    real(c_double) :: ambient_speed, ambient_ti_streamwise
  end type

  type, bind(c), public :: wakeline_inflow
    real(c_double) :: speed, tke, ti_streamwise, ct, power
  end type

  interface
    type(c_ptr) function c_message() bind(c, name='wakeline_message')
      import
    end function

    integer(c_int) function c_models(role, ids) bind(c, name='wakeline_models')
      import
      integer(c_int), value :: role
      type(c_ptr) :: ids
    end function

    integer(c_int) function c_model_open(role, id, parameters, model) &
        bind(c, name='wakeline_model_open')
      import
      integer(c_int), value :: role
      character(kind=c_char) :: id(*), parameters(*)
      type(c_ptr) :: model
    end function

    integer(c_int) function c_points(model, source, count, x, y, z, values) &
        bind(c, name='wakeline_points')
      import
      type(c_ptr), value :: model
      type(wakeline_source) :: source
      integer(c_size_t), value :: count
      real(c_double) :: x(*), y(*), z(*), values(*)
    end function

    integer(c_int) function c_discs(model, source, count, x, y, z, diameters, values) &
        bind(c, name='wakeline_discs')
      import
      type(c_ptr), value :: model
      type(wakeline_source) :: source
      integer(c_size_t), value :: count
      real(c_double) :: x(*), y(*), z(*), diameters(*), values(*)
    end function

    integer(c_int) function c_model_notices(model, text) bind(c, name='wakeline_model_notices')
      import
      type(c_ptr), value :: model
      type(c_ptr) :: text
    end function

    subroutine c_model_close(model) bind(c, name='wakeline_model_close')
      import
      type(c_ptr), value :: model
    end subroutine

    integer(c_int) function c_farm_open(count, arguments, farm) bind(c, name='wakeline_farm_open')
      import
      integer(c_size_t), value :: count
      type(c_ptr) :: arguments(*), farm
    end function

    integer(c_int) function c_farm_size(farm, count) bind(c, name='wakeline_farm_size')
      import
      type(c_ptr), value :: farm
      integer(c_size_t) :: count
    end function

    integer(c_int) function c_farm_layout(farm, count, x, y) bind(c, name='wakeline_farm_layout')
      import
      type(c_ptr), value :: farm
      integer(c_size_t), value :: count
      real(c_double) :: x(*), y(*)
    end function

    integer(c_int) function c_farm_flow(farm, count, x, y, direction, speed, inflows) &
        bind(c, name='wakeline_farm_flow')
      import
      type(c_ptr), value :: farm
      integer(c_size_t), value :: count
      real(c_double), optional :: x(*), y(*)
      real(c_double), value :: direction, speed
      type(wakeline_inflow) :: inflows(*)
    end function

    integer(c_int) function c_farm_energy(farm, count, x, y, mwh, east, north) &
        bind(c, name='wakeline_farm_energy')
      import
      type(c_ptr), value :: farm
      integer(c_size_t), value :: count
      real(c_double), optional :: x(*), y(*), east(*), north(*)
      real(c_double) :: mwh(*)
    end function

    integer(c_int) function c_farm_notices(farm, text) bind(c, name='wakeline_farm_notices')
      import
      type(c_ptr), value :: farm
      type(c_ptr) :: text
    end function

    subroutine c_farm_close(farm) bind(c, name='wakeline_farm_close')
      import
      type(c_ptr), value :: farm
    end subroutine

    integer(c_size_t) function c_length(text) bind(c, name='strlen')
      import
      type(c_ptr), value :: text
    end function
  end interface

contains

  subroutine wakeline_message(message)
    character(:), allocatable, intent(out) :: message
    call copy_text(c_message(), message)
  end subroutine

  integer function wakeline_models(role, ids) result(status)
    integer(c_int), intent(in) :: role
    character(:), allocatable, intent(out) :: ids
    type(c_ptr) :: text
    text = c_null_ptr
    status = c_models(role, text)
    call copy_text(text, ids)
  end function

  integer function wakeline_model_open(role, id, model, parameters) result(status)
    integer(c_int), intent(in) :: role
    character(*), intent(in) :: id
    type(wakeline_model), intent(out) :: model
    character(*), intent(in), optional :: parameters
    character(:), allocatable :: settings
    settings = c_null_char
    if (present(parameters)) settings = trim(parameters) // c_null_char
    status = c_model_open(role, trim(id) // c_null_char, settings, model%handle)
  end function

  integer function wakeline_points(model, source, x, y, z, values) result(status)
    type(wakeline_model), intent(in) :: model
    type(wakeline_source), intent(in) :: source
    real(c_double), intent(in) :: x(:), y(:), z(:)
    real(c_double), intent(out) :: values(:)
    status = c_points(model%handle, source, shared(size(values), x, y, z), x, y, z, values)
  end function

  integer function wakeline_discs(model, source, x, y, z, diameters, values) result(status)
    type(wakeline_model), intent(in) :: model
    type(wakeline_source), intent(in) :: source
    real(c_double), intent(in) :: x(:), y(:), z(:), diameters(:)
    real(c_double), intent(out) :: values(:)
    status = c_discs(model%handle, source, shared(size(values), x, y, z, diameters), &
                     x, y, z, diameters, values)
  end function

  integer function wakeline_model_notices(model, notices) result(status)
    type(wakeline_model), intent(in) :: model
    character(:), allocatable, intent(out) :: notices
    type(c_ptr) :: text
    text = c_null_ptr
    status = c_model_notices(model%handle, text)
    call copy_text(text, notices)
  end function

  subroutine wakeline_model_close(model)
    type(wakeline_model), intent(inout) :: model
    call c_model_close(model%handle)
    model%handle = c_null_ptr
  end subroutine

  ! Blanks at the end of an argument do not count.
  integer function wakeline_farm_open(arguments, farm) result(status)
    character(*), intent(in) :: arguments(:)
    type(wakeline_farm), intent(out) :: farm
    character(kind=c_char), target :: texts(len(arguments) + 1, size(arguments))
    type(c_ptr) :: pointers(size(arguments))
    integer :: i, last
    texts = c_null_char
    do i = 1, size(arguments)
      last = len_trim(arguments(i))
      texts(:last, i) = transfer(arguments(i), c_null_char, last)
      pointers(i) = c_loc(texts(1, i))
    end do
    status = c_farm_open(size(arguments, kind=c_size_t), pointers, farm%handle)
  end function

  integer function wakeline_farm_size(farm, count) result(status)
    type(wakeline_farm), intent(in) :: farm
    integer, intent(out) :: count
    integer(c_size_t) :: turbines
    turbines = 0
    status = c_farm_size(farm%handle, turbines)
    count = int(turbines)
  end function

  integer function wakeline_farm_layout(farm, x, y) result(status)
    type(wakeline_farm), intent(in) :: farm
    real(c_double), intent(out) :: x(:), y(:)
    status = c_farm_layout(farm%handle, shared(size(x), y), x, y)
  end function

  integer function wakeline_farm_flow(farm, direction, speed, inflows, x, y) result(status)
    type(wakeline_farm), intent(in) :: farm
    real(c_double), intent(in) :: direction, speed
    type(wakeline_inflow), intent(out) :: inflows(:)
    real(c_double), intent(in), optional :: x(:), y(:)
    status = c_farm_flow(farm%handle, shared(size(inflows), x, y), x, y, direction, speed, inflows)
  end function

  integer function wakeline_farm_energy(farm, mwh, x, y, east, north) result(status)
    type(wakeline_farm), intent(in) :: farm
    real(c_double), intent(out) :: mwh(:)
    real(c_double), intent(in), optional :: x(:), y(:)
    real(c_double), intent(out), optional :: east(:), north(:)
    status = c_farm_energy(farm%handle, shared(size(mwh), x, y, east, north), &
                           x, y, mwh, east, north)
  end function

  integer function wakeline_farm_notices(farm, notices) result(status)
    type(wakeline_farm), intent(in) :: farm
    character(:), allocatable, intent(out) :: notices
    type(c_ptr) :: text
    text = c_null_ptr
    status = c_farm_notices(farm%handle, text)
    call copy_text(text, notices)
  end function

  subroutine wakeline_farm_close(farm)
    type(wakeline_farm), intent(inout) :: farm
    call c_farm_close(farm%handle)
    farm%handle = c_null_ptr
  end subroutine

  ! Returns a count if all arrays have it, and otherwise -1, which the library refuses.
  integer(c_size_t) function shared(count, a, b, c, d)
    integer, intent(in) :: count
    real(c_double), optional :: a(:), b(:), c(:), d(:)
    shared = merge(count, -1, fits(a) .and. fits(b) .and. fits(c) .and. fits(d))
  contains
    pure logical function fits(values)
      real(c_double), intent(in), optional :: values(:)
      fits = .true.
      if (present(values)) fits = size(values) == count
    end function
  end function

  subroutine copy_text(text, copy)
    type(c_ptr), intent(in) :: text
    character(:), allocatable, intent(out) :: copy
    character(kind=c_char), pointer :: characters(:)
    copy = ''
    if (.not. c_associated(text)) return
    call c_f_pointer(text, characters, [c_length(text)])
    if (size(characters) > 0) copy = transfer(characters, repeat(' ', size(characters)))
  end subroutine

end module
