/** A program that embeds Wakeline. */
module org.example.consumer {
  requires org.wakeline.host;
}
