module com.example.converter {
    requires org.mensura.parser;
}
