/** A program that needs the farm solver, and no files or pictures. */
module org.example.solver {
  requires org.wakeline.farm;
}
