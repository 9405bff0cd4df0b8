# A built-in type is found, and serialized, by its name.
-keepnames class org.mensura.core.quantity.*

# A type of your own is found by this field.
-keepclassmembers class * extends org.mensura.core.Typed {
    static org.mensura.core.QuantitySpec SPEC;
}
-keepclassmembers class * extends org.mensura.core.QuantityArray {
    public static * of(...);
}

# Java serialization finds these by name.
-keep class org.mensura.api.SerialUnit, org.mensura.core.SerialQuantity, org.mensura.core.SerialColumn,
    org.mensura.core.SerialRange { *; }
-keepclassmembers class org.mensura.** implements java.io.Serializable {
    static final long serialVersionUID;
    java.lang.Object writeReplace();
    private void readObject(java.io.ObjectInputStream);
    private void readObjectNoData();
}

-dontwarn com.fasterxml.jackson.annotation.JsonValue
-dontwarn org.jspecify.annotations.**
-dontwarn java.lang.ModuleLayer
