! The calls that the example does not make. It takes a windIO system, and prints as calls.c does.
program calls
  use, intrinsic :: iso_fortran_env, only: real64
  use wakeline
  implicit none

  type(wakeline_model) :: jensen
  type(wakeline_farm) :: row
  type(wakeline_inflow) :: inflows(4)
  type(wakeline_source), parameter :: source = wakeline_source(100, 90, 0.75d0, 8, 0.08d0, 8, 0.08d0)
  real(real64) :: x(4), y(4), mwh(4), east(4), north(4), value(1)
  character(4096) :: arguments(3) = [character(8) :: '', '--preset', 'coupled']
  character(:), allocatable :: text
  integer :: count

  call expect(wakeline_models(wakeline_deficit, text), wakeline_ok)
  if (index(text, 'jensen') == 0) error stop 'no ids'
  call expect(wakeline_model_open(wakeline_deficit, 'jensen', jensen, 'k=0.05'), wakeline_ok)
  call expect(wakeline_points(jensen, source, [500d0], [0d0], [0d0], value), wakeline_ok)
  if (abs(value(1) - 0.5d0 / 1.5d0**2) > 1d-12) error stop 'not the formula'
  call expect(wakeline_points(jensen, source, [500d0, 600d0], [0d0], [0d0], value), wakeline_bad_input)
  call wakeline_message(text)
  if (index(text, 'differ in length') == 0) error stop 'no message'
  call wakeline_model_close(jensen)
  call expect(wakeline_points(jensen, source, [500d0], [0d0], [0d0], value), wakeline_bad_input)

  call get_command_argument(1, arguments(1))
  call expect(wakeline_farm_open(arguments, row), wakeline_ok)
  call expect(wakeline_farm_size(row, count), wakeline_ok)
  call expect(count, 4)
  call expect(wakeline_farm_layout(row, x, y), wakeline_ok)
  call expect(wakeline_farm_flow(row, 270d0, 8d0, inflows), wakeline_ok)
  call expect(wakeline_farm_energy(row, mwh, x=x), wakeline_bad_input)
  call expect(wakeline_farm_energy(row, mwh, x, y, east, north), wakeline_ok)
  call expect(wakeline_farm_notices(row, text), wakeline_ok)
  if (index(text, 'extrapolates') == 0) error stop 'no notices'
  call wakeline_farm_close(row)
  print *, inflows(4)%power, mwh(4), east(4)

contains

  subroutine expect(found, wanted)
    integer, intent(in) :: found, wanted
    if (found /= wanted) error stop 'another code'
  end subroutine

end program
