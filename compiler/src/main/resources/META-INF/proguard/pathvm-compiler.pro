# Generated classes join the packages of their emitters, implement these interfaces, and call these
# methods by name.
-keepnames class dev.pathvm.compiler.**, dev.pathvm.vm.code.*
-keep interface dev.pathvm.compiler.**, dev.pathvm.vm.code.* { <methods>; }
-keepclassmembers class dev.pathvm.compiler.**, dev.pathvm.vm.code.* { !private static <methods>; }

# Android cannot define classes, and there the interpreter runs.
-dontwarn dev.pathvm.compiler.**
