module com.example.calculator {
    requires org.mensura.parser;
}
