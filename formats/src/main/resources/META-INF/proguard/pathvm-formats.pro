# Zstandard's native code finds its classes and their fields by name.
-keep class com.github.luben.zstd.** { *; }

# Resources are found beside their classes.
-keeppackagenames dev.pathvm.formats.**
