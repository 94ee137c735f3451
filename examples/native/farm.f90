! A farm solver in a page: four turbines in a west wind. It prints each one's speed and TKE.
program farm
  use, intrinsic :: iso_fortran_env, only: error_unit, real64
  use wakeline
  implicit none

  ! From upstream to downstream, as in layout.csv.
  integer, parameter :: n = 4
  real(real64), parameter :: east(n) = [0, 700, 1400, 2100], north(n) = [0, 30, -40, 10]
  real(real64), parameter :: diameter = 126, hub_height = 90, wind = 9, ambient_ti = 0.08d0
  real(real64), parameter :: level(n) = 0, discs(n) = diameter
  ! In neutral air the streamwise intensity is this times the total.
  real(real64), parameter :: ratio = 1.28d0

  type(wakeline_model) :: deficit, turbulence
  type(wakeline_source) :: source
  real(real64) :: speed(n), tke(n), lost(n), added(n)
  character(:), allocatable :: text
  integer :: i

  call check(wakeline_model_open(wakeline_deficit, 'super-gaussian', deficit))
  call check(wakeline_model_open(wakeline_added_tke, 'bastankhah-du', turbulence))

  speed = wind
  tke = 1.5d0 * (ambient_ti / ratio * wind)**2
  do i = 1, n
    ! The CT is that of turbine.csv, below its rated speed.
    source = wakeline_source(diameter, hub_height, ct=0.85d0 - 0.02d0 * (speed(i) - 3), &
                             speed=speed(i), &
                             ti_streamwise=ratio * sqrt(tke(i) / 1.5d0) / speed(i), &
                             ambient_speed=wind, ambient_ti_streamwise=ambient_ti)
    ! A wake is 0 at its own rotor and upstream.
    associate (x => east - east(i), y => north - north(i))
      call check(wakeline_discs(deficit, source, x, y, level, discs, lost))
      call check(wakeline_discs(turbulence, source, x, y, level, discs, added))
    end associate
    speed = speed - source%speed * lost
    tke = tke + added
    print '(i0, 2f16.12)', i, speed(i), tke(i)
  end do

  call check(wakeline_model_notices(turbulence, text))
  write (error_unit, '(a)') text
  call wakeline_model_close(deficit)
  call wakeline_model_close(turbulence)

contains

  subroutine check(status)
    integer, intent(in) :: status
    if (status == wakeline_ok) return
    call wakeline_message(text)
    write (error_unit, '(2a)') 'Error: ', text
    stop 1
  end subroutine

end program
